package org.sepnmf.bench;

import org.sepnmf.bench.exact.ExactData;
import org.sepnmf.bench.kernels.KernelSpeed;
import org.sepnmf.bench.measure.Bench;
import org.sepnmf.bench.quality.Corpora;
import org.sepnmf.bench.quality.EvidenceCheck;
import org.sepnmf.bench.quality.Faults;
import org.sepnmf.bench.quality.Methods;
import org.sepnmf.bench.quality.MixtureErrors;
import org.sepnmf.bench.quality.MixtureSteps;
import org.sepnmf.bench.quality.PaperModels;
import org.sepnmf.bench.quality.RealData;
import org.sepnmf.bench.quality.Scenes;
import org.sepnmf.bench.quality.Sensitivity;
import org.sepnmf.bench.quality.Stability;
import org.sepnmf.bench.quality.Suite;
import org.sepnmf.bench.speed.AgainstPeer;
import org.sepnmf.bench.speed.AgainstSpa;
import org.sepnmf.bench.speed.Jobs;
import org.sepnmf.bench.speed.ReadSpeed;
import org.sepnmf.bench.speed.Stops;
import org.sepnmf.bench.speed.Threads;
import org.sepnmf.cli.terminal.Text;

/** The benchmarks, each of which prints one or more tables. */
enum Part {
    REFERENCE(Group.SPEED, "The six 50 x 100 reference problems, against CLP and GLOP", AgainstPeer::reference),
    WIDE(Group.SPEED, "The six models at 50 x 400, against CLP and GLOP", AgainstPeer::wide),
    SMALL_NOISE(Group.SPEED, "50 x 100 at noise 1e-3 and 1e-4, against CLP and GLOP", AgainstPeer::smallNoise),
    GREEDY(Group.SPEED, "The whole process against the release's SPA, on the suite and its corpora", AgainstSpa::suite),
    HARD_SCENE(
            Group.SPEED, "The same on a million pixels, and on scenes with many nearly pure ones", AgainstSpa::large),
    SHAPES(Group.SPEED, "The same on tall matrices and at high ranks", AgainstSpa::shapes),
    SCALING(Group.SPEED, "Time and memory up to 10^6 columns and 200,000 rows", Jobs::scaling),
    CUBE(Group.SPEED, "A 4 GB cube in a 1 GB heap", Jobs::cube),
    MODELS(Group.SPEED, "Hottopixx, per-column l2 and Frobenius at 50 x 5,000", Jobs::models),
    ORTOOLS(Group.SPEED, "OR-Tools through the working set at 50 x 2,000", Jobs::orTools),
    STOPS(Group.SPEED, "How soon a signal ends the process, at rank 500 and on 10^6 columns", Stops::run),
    CORPUS(Group.SPEED, "Ten topics of KOS in a 1 GB heap", Jobs::corpus),
    READING(Group.SPEED, "A 200 MB .npy and a 50 MB CSV, against NumPy", ReadSpeed::run),
    THREADS(Group.SPEED, "Two threads against one", Threads::run),
    KERNELS(Group.SPEED, "The dense kernels under JMH, and the matrix product against NumPy", KernelSpeed::run),
    SUITE(Group.QUALITY, "Angles to the truth on the suite of real data", Suite::angles),
    SUITE_RANK(Group.QUALITY, "Rank detection on the suite", Suite::ranks),
    MIXTURES(
            Group.QUALITY, "Errors of spectra and amounts on real mixtures, as channels x samples", MixtureErrors::run),
    MIXTURE_STEPS(Group.QUALITY, "What each step of refinement adds on those mixtures", MixtureSteps::steps),
    MIXTURE_CONSTANTS(
            Group.QUALITY, "Their mean with each constant of refinement halved and doubled", MixtureSteps::constants),
    STABILITY(Group.QUALITY, "Random halves of four scenes, new seeds and permuted columns", Stability::run),
    EXACT(Group.QUALITY, "Columns and rank on 5,000 matrices with next to no noise", ExactData::run),
    FAULTS(Group.QUALITY, "Made-up faults, with each branch of the noise fit closed in turn", Faults::run),
    TOPICS(Group.QUALITY, "Clustering accuracy on the suite's corpora", Corpora::run),
    METHODS(Group.QUALITY, "Every method with and without the same choosing and refining", Methods::run),
    EVIDENCE(Group.QUALITY, "The stated uncertainties and missing components, against the truth", EvidenceCheck::run),
    CONSTANTS(Group.QUALITY, "The suite's mean with each constant halved and doubled", Sensitivity::run),
    REAL(Group.QUALITY, "Angles to the truth on further real data", RealData::angles),
    SCENES(Group.QUALITY, "Angles to the truth on scenes from the USGS library", Scenes::run),
    RECOVERY(Group.QUALITY, "Index recovery at the paper's tipping points", PaperModels::recovery),
    RANK(Group.QUALITY, "Rank detection on the paper's models", PaperModels::rank),
    REAL_RANK(Group.QUALITY, "Rank detection on further real data", RealData::ranks);

    enum Group {
        SPEED,
        QUALITY
    }

    @FunctionalInterface
    interface Body {
        void run(Bench bench) throws Exception;
    }

    final Group group;
    final String description;

    @SuppressWarnings("ImmutableEnumChecker") // Each is a static method.
    final Body body;

    Part(Group group, String description, Body body) {
        this.group = group;
        this.description = description;
        this.body = body;
    }

    boolean answersTo(String name) {
        return name.equals(Text.name(this)) || name.equals(Text.name(group)) || name.equals("all");
    }
}
