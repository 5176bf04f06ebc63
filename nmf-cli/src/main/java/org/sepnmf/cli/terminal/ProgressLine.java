package org.sepnmf.cli.terminal;

import java.io.PrintWriter;
import java.io.Writer;
import java.time.Duration;
import java.util.Timer;
import java.util.TimerTask;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sepnmf.api.Progress;

/** One line that is redrawn in place, with a clock, and erased on closing. Any thread may update it. */
public final class ProgressLine implements AutoCloseable {
    private static final int BAR_WIDTH = 20;

    private static final long REDRAW_MILLIS = 100;

    private final PrintWriter terminal;
    private final boolean inPlace;

    /** The most characters that are drawn in place. */
    private final int width;

    private final long started = System.nanoTime();
    private @Nullable Timer timer;
    private String text = "";
    private int drawn;

    private ProgressLine(PrintWriter terminal, boolean inPlace, int columns) {
        this.inPlace = inPlace;
        width = columns - 1;
        this.terminal = terminal;
    }

    static ProgressLine hidden() {
        return new ProgressLine(new PrintWriter(Writer.nullWriter()), false, Integer.MAX_VALUE);
    }

    static ProgressLine on(PrintWriter terminal, int columns) {
        return ticking(new ProgressLine(terminal, true, columns), REDRAW_MILLIS);
    }

    /** For a pipe or a file: whole lines that stay. */
    static ProgressLine logged(PrintWriter log, Duration period) {
        return ticking(new ProgressLine(log, false, Integer.MAX_VALUE), period.toMillis());
    }

    private static ProgressLine ticking(ProgressLine line, long millis) {
        line.timer = new Timer("nmf-progress", true);
        TimerTask redraw = new TimerTask() {
            @Override
            public void run() {
                line.redraw();
            }
        };
        line.timer.schedule(redraw, millis, millis);
        return line;
    }

    /** Says what is going on, where there is no telling how long it will take. */
    public synchronized void show(String activity) {
        text = Text.printable(activity);
    }

    /** Shows a bar that is filled to this fraction, where that leaves room for the words. */
    public void show(double fraction, String detail) {
        int filled = (int) (BAR_WIDTH * Math.max(0, Math.min(1, fraction)));
        show(
                width < 3 * BAR_WIDTH
                        ? detail
                        : "[" + "#".repeat(filled) + ".".repeat(BAR_WIDTH - filled) + "] " + detail);
    }

    /** A listener that fills the bar as the gap closes from 1 to the target, on a logarithmic scale. */
    public Consumer<Progress> gapTowards(double target) {
        return round -> show(
                Math.log(round.gap()) / Math.log(target),
                "round " + round.round() + ", gap " + Text.percent(round.gap()) + " (aim " + Text.percent(target)
                        + ")");
    }

    /** Erases the line for whole lines that stay. It is drawn again below them. */
    public synchronized void makeWayFor(Runnable printing) {
        if (inPlace) {
            overwrite("");
        }
        printing.run();
    }

    synchronized void redraw() {
        if (timer != null && !text.isEmpty()) {
            String line = Math.round((System.nanoTime() - started) / 1e8) / 10.0 + " s  " + text;
            if (!inPlace) {
                terminal.println("progress: " + line);
                terminal.flush();
                return;
            }
            // A line that wraps could not be overwritten.
            overwrite(line.substring(0, Math.min(line.length(), width)));
        }
    }

    private void overwrite(String line) {
        // The terminal echoes Ctrl-C as two more characters.
        terminal.print("\r" + line + " ".repeat(Math.max(0, Math.min(drawn + 2, width) - line.length())) + "\r");
        terminal.flush();
        drawn = line.length();
    }

    @Override
    public synchronized void close() {
        if (timer != null) {
            timer.cancel();
            timer = null;
            if (inPlace) {
                overwrite("");
            }
        }
    }
}
