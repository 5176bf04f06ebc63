package org.sepnmf.spark.data;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.KryoException;
import com.esotericsoftware.kryo.Serializer;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import org.apache.commons.lang3.SerializationUtils;

/** Has Kryo write an object as Java does. Kryo cannot write records, and its own serializer for this cannot read them back. */
public final class JavaSerialization extends Serializer<Serializable> {
    @Override
    public void write(Kryo kryo, Output output, Serializable object) {
        byte[] bytes = SerializationUtils.serialize(object);
        output.writeInt(bytes.length);
        output.writeBytes(bytes);
    }

    @Override
    public Serializable read(Kryo kryo, Input input, Class<Serializable> type) {
        try (ObjectInputStream stream =
                new ObjectInputStream(new ByteArrayInputStream(input.readBytes(input.readInt())))) {
            return type.cast(stream.readObject());
        } catch (IOException | ClassNotFoundException e) {
            throw new KryoException(e);
        }
    }
}
