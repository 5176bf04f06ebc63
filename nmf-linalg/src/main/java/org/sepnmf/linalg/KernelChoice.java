package org.sepnmf.linalg;

import java.util.Optional;

/** Chooses the kernels once, without touching the Vector API where its module is missing. */
final class KernelChoice {
    static final Optional<Module> VECTORS = ModuleLayer.boot().findModule("jdk.incubator.vector");
    static final Kernels BEST = choose();

    private KernelChoice() {}

    private static Kernels choose() {
        VECTORS.ifPresent(KernelChoice.class.getModule()::addReads);
        return VECTORS.isPresent() && VectorKernels.suitable() ? new VectorKernels() : new PlainKernels();
    }
}
