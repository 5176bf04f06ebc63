package org.sepnmf.spark.data;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.Serializer;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import java.io.Serializable;

/** Has Kryo write an object as Java does. Kryo cannot write records, and its own serializer for this cannot read them back. */
public final class JavaSerialization extends Serializer<Serializable> {
    @Override
    public void write(Kryo kryo, Output output, Serializable object) {
        byte[] bytes = Wire.write(object);
        output.writeInt(bytes.length);
        output.writeBytes(bytes);
    }

    @Override
    public Serializable read(Kryo kryo, Input input, Class<Serializable> type) {
        return type.cast(Wire.read(input.readBytes(input.readInt())));
    }
}
