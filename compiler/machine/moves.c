// A move runs the machine from one armed word to the next, and asks at each whether to stop. Going backwards does the
// same over a window of the past, keeps the last answer, and then replays up to it.
#include "machine/debugger.h"

enum { FIRST_WINDOW = 1 << 12, WINDOW_GROWTH = 8 };

// What a stop at an armed word counts for in a turn.
enum { STOP_COST = 32 };

static uint64_t present(const CeibaDebugger *d) {
    return d->run->machine.cpu.retired;
}

static uint8_t marks_here(const CeibaDebugger *d) {
    return d->landmarks.words[d->run->machine.cpu.next].marks & d->armed;
}

static bool has_ended(const CeibaDebugger *d) {
    return d->run->state == CEIBA_RUN_EXITED || d->run->state == CEIBA_RUN_FAILED;
}

static uint64_t earlier(uint64_t a, uint64_t b) {
    return a < b ? a : b;
}

static void rest(CeibaDebugger *d, CeibaDebugState state) {
    d->journey.phase = PHASE_RESTING;
    d->journey.finding.state = state;
}

static void rest_at_end(CeibaDebugger *d) {
    rest(d, d->run->state == CEIBA_RUN_EXITED ? CEIBA_DEBUG_EXITED : CEIBA_DEBUG_FAILED);
}

// Runs up to `limit` or the next armed word. Returns whether a watch changed; then it has run just one instruction.
static bool advance(CeibaDebugger *d, uint64_t limit, CeibaWatchChange *change) {
    Journey *journey = &d->journey;
    uint64_t before = present(d);
    uint8_t marks = marks_here(d);
    if (before >= d->history.due)
        history_keep(&d->history);
    if (marks & (MARK_CALL | MARK_RETURN | MARK_STORE | MARK_FRAME_STORE))
        limit = before + 1;
    if (ceiba_run_continue(d->run, earlier(limit, d->history.due) - before) == CEIBA_RUN_SLEEPING &&
        present(d) <= d->furthest)
        d->run->state = CEIBA_RUN_READY;
    if (present(d) == before)
        return false;
    if (present(d) > d->furthest)
        d->furthest = present(d);
    journey->has_looked = false;
    journey->depth += !!(marks & MARK_CALL) - !!(marks & MARK_RETURN);
    if (journey->depth < journey->shallowest)
        journey->shallowest = journey->depth;
    return marks & (MARK_STORE | MARK_FRAME_STORE) && debugger_read_watches(d, change);
}

// ---- Reasons to stop

static bool counts_calls(CeibaMove move) {
    return move.kind == CEIBA_MOVE_OVER || move.kind == CEIBA_MOVE_OUT;
}

static bool is_step(CeibaMove move) {
    return move.kind == CEIBA_MOVE_INTO || move.kind == CEIBA_MOVE_OVER;
}

static void start_looking(CeibaDebugger *d) {
    CeibaMove move = d->journey.move;
    CeibaWatchChange ignored;
    debugger_read_watches(d, &ignored);
    debugger_arm(d, debugger_standing_marks(d) | MARK_GOAL | (counts_calls(move) ? MARK_CALL | MARK_RETURN : 0) |
                        (is_step(move) && !move.by_instruction ? MARK_LINE : 0));
}

static bool has_arrived_forwards(const CeibaDebugger *d, uint8_t marks) {
    const Journey *journey = &d->journey;
    bool is_whole_step = journey->move.by_instruction || marks & MARK_LINE;
    switch (journey->move.kind) {
    case CEIBA_MOVE_INTO: return is_whole_step;
    case CEIBA_MOVE_OVER: return is_whole_step && journey->depth == journey->shallowest;
    case CEIBA_MOVE_OUT: return journey->depth < 0 && d->run->machine.cpu.next < d->run->machine.runtime_start;
    default: return marks & MARK_GOAL;
    }
}

// To leave a function backwards is to stop on its call.
static bool has_arrived_backwards(const CeibaDebugger *d, uint8_t marks) {
    const Journey *journey = &d->journey;
    bool is_whole_step = journey->move.by_instruction || marks & MARK_LINE;
    bool has_left = marks & MARK_CALL && journey->depth < 0 && d->run->machine.cpu.next < d->run->machine.runtime_start;
    switch (journey->move.kind) {
    case CEIBA_MOVE_INTO: return is_whole_step;
    case CEIBA_MOVE_OVER: return has_left || (is_whole_step && journey->depth <= 0);
    case CEIBA_MOVE_OUT: return has_left;
    default: return marks & MARK_GOAL;
    }
}

static CeibaDebugState look(CeibaDebugger *d) {
    uint8_t marks = marks_here(d);
    d->journey.has_looked = true;
    if (marks & MARK_FAULT && d->stops_at_errors)
        return CEIBA_DEBUG_AT_ERROR;
    if (marks & MARK_BREAKPOINT && debugger_is_at_breakpoint(d))
        return CEIBA_DEBUG_AT_BREAKPOINT;
    bool has_arrived = d->journey.move.backwards ? has_arrived_backwards(d, marks) : has_arrived_forwards(d, marks);
    return has_arrived ? CEIBA_DEBUG_ARRIVED : CEIBA_DEBUG_MOVING;
}

// ---- Forwards

static void go_forwards(CeibaDebugger *d, uint64_t limit) {
    Journey *journey = &d->journey;
    if (has_ended(d)) {
        rest_at_end(d);
    } else if (!journey->has_looked) {
        CeibaDebugState state = look(d);
        if (state != CEIBA_DEBUG_MOVING)
            rest(d, state);
    } else if (advance(d, present(d) == journey->origin ? journey->origin + 1 : limit, &journey->finding.change)) {
        rest(d, CEIBA_DEBUG_AT_WATCH);
    }
}

// ---- Backwards

// Puts the run where it is soonest to run on to `moment`.
static void rewind_for(CeibaDebugger *d, uint64_t moment) {
    if (present(d) > moment || present(d) < history_latest(&d->history, moment) || has_ended(d))
        history_restore(&d->history, moment);
}

static void replay(CeibaDebugger *d, uint64_t limit) {
    CeibaWatchChange ignored;
    advance(d, limit, &ignored);
}

static void land(CeibaDebugger *d, Finding finding) {
    d->journey.finding = finding;
    d->journey.phase = PHASE_LANDING;
    debugger_arm(d, 0);
    rewind_for(d, finding.moment);
}

// Windows start narrow because a step arms many words, and what it seeks is most often near.
static void open_window(CeibaDebugger *d, uint64_t end) {
    Journey *journey = &d->journey;
    if (end == 0) {
        land(d, (Finding){.state = CEIBA_DEBUG_AT_START});
        return;
    }
    uint64_t width = journey->window_width, checkpoint = history_latest(&d->history, end - 1);
    journey->window_start = end - checkpoint <= 2 * width ? checkpoint : end - width;
    journey->window_end = end;
    journey->window_width = earlier(width * WINDOW_GROWTH, d->history.interval);
    journey->phase = PHASE_APPROACHING;
    debugger_arm(d, 0);
    rewind_for(d, journey->window_start);
}

static void start_scan(CeibaDebugger *d) {
    Journey *journey = &d->journey;
    journey->depth = journey->depth_at_start;
    journey->has_looked = false;
    journey->phase = PHASE_SCANNING;
    start_looking(d);
}

static void approach(CeibaDebugger *d, uint64_t limit) {
    Journey *journey = &d->journey;
    if (present(d) < journey->window_start) {
        replay(d, earlier(limit, journey->window_start));
        return;
    }
    history_keep(&d->history);
    if (counts_calls(journey->move)) {
        journey->depth = 0;
        journey->phase = PHASE_MEASURING;
        debugger_arm(d, MARK_CALL | MARK_RETURN);
    } else {
        start_scan(d);
    }
}

// The depth is known at the window's end, and a scan needs it at the start.
static void measure(CeibaDebugger *d, uint64_t limit) {
    Journey *journey = &d->journey;
    if (present(d) < journey->window_end) {
        replay(d, earlier(limit, journey->window_end));
        return;
    }
    journey->depth_at_start = journey->depth_at_end - journey->depth;
    journey->phase = PHASE_RETURNING;
    debugger_arm(d, 0);
    rewind_for(d, journey->window_start);
}

static void return_to_start(CeibaDebugger *d, uint64_t limit) {
    if (present(d) < d->journey.window_start)
        replay(d, earlier(limit, d->journey.window_start));
    else
        start_scan(d);
}

static void scan(CeibaDebugger *d, uint64_t limit) {
    Journey *journey = &d->journey;
    uint64_t now = present(d), last = journey->window_end - 1;
    CeibaWatchChange change;
    if (now > last && journey->finding.state != CEIBA_DEBUG_MOVING) {
        land(d, journey->finding);
    } else if (now > last) {
        journey->depth_at_end = journey->depth_at_start;
        open_window(d, journey->window_start);
    } else if (!journey->has_looked) {
        CeibaDebugState state = look(d);
        if (state != CEIBA_DEBUG_MOVING)
            journey->finding = (Finding){.state = state, .moment = now};
    } else if (advance(d, now < last ? earlier(limit, last) : now + 1, &change)) {
        journey->finding = (Finding){CEIBA_DEBUG_AT_WATCH, now, change};
    }
}

static void finish_landing(CeibaDebugger *d, uint64_t limit) {
    Finding finding = d->journey.finding;
    if (present(d) < finding.moment)
        replay(d, earlier(limit, finding.moment));
    else
        rest(d, finding.state);
}

// ---- Either way

void ceiba_debug_move(CeibaDebugger *debugger, CeibaMove move) {
    // A breakpoint on the very first instruction has not had its stop yet.
    bool looks_first = !debugger->has_moved && move.kind == CEIBA_MOVE_CONTINUE;
    debugger->has_moved = true;
    debugger->journey =
        (Journey){move, PHASE_ADVANCING, present(debugger), .has_looked = !looks_first, .window_width = FIRST_WINDOW};
    landmarks_unmark(&debugger->landmarks, MARK_GOAL);
    if (move.kind == CEIBA_MOVE_TO_PLACE)
        landmarks_mark(&debugger->landmarks, landmarks_settle(&debugger->landmarks, move.place), MARK_GOAL);
    if (move.backwards)
        open_window(debugger, present(debugger));
    else
        start_looking(debugger);
}

CeibaDebugState ceiba_debug_continue(CeibaDebugger *debugger, uint64_t steps) {
    static void (*const phases[])(CeibaDebugger * d, uint64_t limit) = {
        [PHASE_ADVANCING] = go_forwards,     [PHASE_APPROACHING] = approach, [PHASE_MEASURING] = measure,
        [PHASE_RETURNING] = return_to_start, [PHASE_SCANNING] = scan,        [PHASE_LANDING] = finish_landing,
    };
    const Journey *journey = &debugger->journey;
    CeibaRun *run = debugger->run;
    while (journey->phase != PHASE_RESTING && steps > 0) {
        if (!has_ended(debugger))
            run->state = CEIBA_RUN_READY;
        uint64_t before = present(debugger), effort = run->effort;
        phases[journey->phase](debugger, before + earlier(steps, UINT64_MAX - before));
        // A replay fails only when the host runs out of memory.
        if (run->state == CEIBA_RUN_FAILED && present(debugger) < journey->origin)
            rest_at_end(debugger);
        if (run->state == CEIBA_RUN_NEEDS_INPUT)
            return CEIBA_DEBUG_NEEDS_INPUT;
        if (run->state == CEIBA_RUN_SLEEPING)
            return CEIBA_DEBUG_SLEEPING;
        steps -= earlier(steps, run->effort - effort + STOP_COST);
    }
    return journey->phase == PHASE_RESTING ? journey->finding.state : CEIBA_DEBUG_MOVING;
}

void ceiba_debug_pause(CeibaDebugger *debugger) {
    if (debugger->journey.phase != PHASE_RESTING)
        rest(debugger, CEIBA_DEBUG_ARRIVED);
}
