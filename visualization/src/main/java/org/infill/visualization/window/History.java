package org.infill.visualization.window;

import java.util.ArrayDeque;
import java.util.Deque;

/** The draft with its undo and redo. Changes that belong to one gesture are undone together. */
final class History {
    private final Deque<Draft> past = new ArrayDeque<>();
    private final Deque<Draft> future = new ArrayDeque<>();
    private Draft present;
    private Draft saved;
    private String gesture = "";

    History(Draft opened) {
        present = opened;
        saved = opened;
    }

    Draft draft() {
        return present;
    }

    /** An empty gesture stands alone. */
    void change(Draft next, String during) {
        if (!next.equals(present)) {
            if (during.isEmpty() || !during.equals(gesture)) {
                past.push(present);
            }
            future.clear();
            gesture = during;
            present = next;
        }
    }

    void undo() {
        move(past, future);
    }

    void redo() {
        move(future, past);
    }

    private void move(Deque<Draft> from, Deque<Draft> to) {
        if (!from.isEmpty()) {
            to.push(present);
            present = from.pop();
            gesture = "";
        }
    }

    void markSaved() {
        saved = present;
        gesture = "";
    }

    boolean isUnsaved() {
        return !present.equals(saved);
    }
}
