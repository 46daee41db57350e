#include "sim/replay/replay.h"

#include <math.h>
#include <stdlib.h>

#include "sim/replay/feed.h"
#include "sim/replay/fit.h"
#include "sim/replay/late.h"
#include "sim/replay/player.h"
#include "sim/report/timeline.h"
#include "sim/support/alloc.h"

/* A buffer full of steps this short is over too soon to need a look for Ctrl-C. */
#define SHORT_GAP (20 * CCB_US)

/* Between the low and the high of any logic from 2.5 V to 5 V. */
static const double default_threshold = 1.5;

typedef struct {
    const replay_settings *settings;
    struct capture *capture;
    channel channels[PIN_COUNT];
    ccb_time until;
    ccb_sim *sim;
    ccb_chip *chip;
    ccb_sim *blank; /* a copy from before the start, with the user's layout and clock, for trials */
    session *run;

    instant_reader reader;
    opening start;
    player play;
    ccb_time sample_period;    /* 0 for a simulator's dump */
    bool guessed_period;       /* and so it shrinks if two edges come closer */
    ccb_time one_sample_clock; /* when CL first keeps a level for one sample only, or CCB_NEVER */
    bool running_at_start;

    traffic_sample sample;
    bool has_short_address;
    uint64_t transfers[CCB_TRANSFER_EMPTY + 1]; /* by kind */
} replay;

static bool has_channel(const replay *job, replay_pin pin) {
    return job->channels[pin].signal != NO_SIGNAL;
}

static pin_levels connected_pins(const replay *job) {
    pin_levels connected = 0;
    for (replay_pin pin = 0; pin < PIN_COUNT; pin++)
        connected |= has_channel(job, pin) ? PIN_MASK(pin) : 0;
    return connected;
}

/* ---- Before the first edge ------------------------------------------------------------------ */

static void set_start(replay *job) {
    start_state start = job->settings->start;
    job->running_at_start = start == START_AUTO
                                ? starts_late(&job->start, job->blank, connected_pins(job))
                                : start == START_RUNNING;
    if (job->running_at_start)
        ccb_assume_running(job->chip);
    else
        ccb_assume_powered(job->chip);
}

static void set_resolution(replay *job) {
    const capture_info *about = capture_about(job->capture);
    job->guessed_period = about->sample_rate == 0 && !about->simulated;
    if (job->guessed_period)
        job->sample_period = opening_sample_period(&job->start);
    else if (about->sample_rate > 0)
        job->sample_period = (ccb_time)ceil((double)CCB_S / about->sample_rate);
    ccb_set_resolution(job->sim, job->sample_period);
}

static void count_transfer(void *user, const ccb_transfer *transfer) {
    replay *job = user;
    job->transfers[transfer->kind]++;
    job->has_short_address |= transfer->bits > 0 && transfer->address_clocks < ADDRESS_BITS;
    sample_add(&job->sample, transfer);
}

static bool read_opening(replay *job) {
    const replay_settings *settings = job->settings;
    if (settings->sample_rate > 0)
        capture_set_sample_rate(job->capture, settings->sample_rate);
    if (!find_channels(job->capture, settings->part, &settings->map, job->channels) ||
        !instants_open(&job->reader, job->capture, job->channels,
                       settings->threshold > 0 ? settings->threshold : default_threshold) ||
        !opening_read(&job->start, &job->reader, job->until))
        return false;
    return job->start.count > 0 ||
           fail_at(capture_about(job->capture)->name, 0, "CE, CL and DI never have a level");
}

static bool prepare(replay *job) {
    const replay_settings *settings = job->settings;
    if (settings->clock_hz > 0 && !ccb_set_clock(job->chip, CCB_BOTH_CLOCKS, settings->clock_hz))
        return fail_with("--clock: %s", ccb_last_error(job->sim)->message);
    job->run = session_new(&settings->session, job->sim);
    if (!job->run || !read_opening(job))
        return false;
    job->blank = must_have(ccb_copy(job->sim));
    set_start(job);
    set_resolution(job);
    /* The model's own keys are never pressed. On a joined line the address hides the request. */
    if (!has_channel(job, PIN_DO) ||
        is_same_wire(job->capture, job->channels[PIN_DI], job->channels[PIN_DO]))
        ccb_enable_rule(job->sim, CCB_RULE_READ_WITHOUT_REQUEST, false);
    if (!has_channel(job, PIN_DO))
        session_keys_unknown(job->run);
    ccb_observe(job->sim, &(ccb_observer){.user = job, .transfer = count_transfer});
    return session_start(job->run);
}

/* ---- The edges ------------------------------------------------------------------------------ */

/* For an instant that comes a sample after the one before it, or sooner. */
static void watch_sampling(replay *job, const instant *next, ccb_time gap) {
    if (job->guessed_period && gap + CCB_NS < job->sample_period) {
        job->sample_period = gap;
        ccb_set_resolution(job->sim, gap);
    }
    bool clock_turns = job->play.changed & (job->play.levels ^ next->levels) & PIN_MASK(PIN_CL);
    if (clock_turns && next->time < job->one_sample_clock)
        job->one_sample_clock = next->time;
}

/* False once the run has to stop. */
static bool play_instants(replay *job, const instant *next, const instant *end) {
    for (ccb_time now = ccb_now(job->sim); next < end; now = next++->time) {
        ccb_time gap = next->time - now;
        if (gap - job->sample_period < job->sample_period / 2 && now > 0)
            watch_sampling(job, next, gap);
        if (next->time > job->until)
            return false;
        if (gap <= SHORT_GAP)
            ccb_run_until(job->sim, next->time);
        else if (!session_run_until(job->run, next->time))
            return false;
        player_change(&job->play, next->levels);
    }
    return session_poll(job->run);
}

/* False if the capture has proved unusable. */
static bool play_rest(replay *job) {
    instant_feed *feed = feed_open(&job->reader, job->until);
    for (const instant_batch *next; (next = feed_next(feed));) {
        if (!play_instants(job, next->instants, next->instants + next->count))
            break;
        session_set_progress(job->run, next->fraction);
    }
    return feed_close(feed);
}

static bool play_capture(replay *job) {
    const instant *first = job->start.instants;
    player_start(&job->play, job->chip, connected_pins(job), first->levels);
    if (play_instants(job, first + 1, first + job->start.count) && !play_rest(job))
        return false;
    if (session_poll(job->run))
        session_run_until(job->run,
                          job->settings->until ? job->until : capture_about(job->capture)->end);
    return true;
}

/* ---- What the user should know -------------------------------------------------------------- */

/* A note with a time in it, if the replay has come so far. */
static void note_at(const replay *job, ccb_time time, const char *before, const char *after) {
    char text[32];
    if (time <= ccb_now(job->sim))
        session_note(job->run, "%s%s%s", before, ccb_format_time(time, text), after);
}

static void note_reading(const replay *job) {
    char *channels = format_channels(job->capture, job->settings->part, job->channels);
    session_note(job->run, "the channels are %s", channels);
    free(channels);
    for (int i = 0; capture_note_at(job->capture, i); i++)
        session_note(job->run, "%s", capture_note_at(job->capture, i));
    if (job->reader.has_analog)
        session_note(job->run, "analog channels count as high above %g V; --threshold sets that",
                     job->reader.threshold);
    note_at(job, job->reader.empty_pulse, "a pulse of CE or CL has no length, first at ",
            ": such pulses are left out");
    note_at(job, job->play.unknown_key, "DO is X within a transfer, first at ",
            ": it is read as 1");
}

/* An address that has lost clocks is seldom that of a chip, and then it breaks no rule. */
static bool has_miscounted(const replay *job) {
    const ccb_diagnostic *entry = NULL;
    for (int i = 0; (entry = ccb_diagnostic_at(job->sim, i)); i++) {
        bool counts_bits = entry->rule == CCB_RULE_LENGTH || entry->rule == CCB_RULE_ADDRESS;
        if (counts_bits && entry->severity != CCB_NOTE)
            return true;
    }
    return job->has_short_address;
}

static void note_sampling(const replay *job) {
    if (job->one_sample_clock != CCB_NEVER && has_miscounted(job))
        note_at(job, job->one_sample_clock, "CL keeps a level for only one sample, first at ",
                ": the analyser may have missed clocks, and the faults above may be its own. "
                "Sample at four times the bit rate or more");
    else if (job->sample_period > 0)
        note_at(job, job->play.data_at_clock,
                "DI changes in the sample in which CL rises, first at ",
                ": its new level is taken. Sample faster to be sure of the data");
}

static void note_ends(const replay *job) {
    if (job->start.cut_transfer_end)
        note_at(job, job->start.cut_transfer_end,
                "the capture starts within a transfer, which ends at ", " and is left out");
    if (level_of_pin(job->play.levels, PIN_CE) == CCB_1)
        session_note(job->run, "the replay ends with CE high, so its last transfer has no effect");
    if (job->settings->start != START_AUTO)
        return;
    if (job->running_at_start)
        session_note(job->run, "the chip is taken as set up before the capture began, and shows "
                               "only what it was sent since; --start reset takes it from power-on");
    else if (job->transfers[CCB_TRANSFER_WRITE] > 0 && waits_in_reset(job->chip))
        session_note(job->run, "the chip is taken as just powered on; if it was set up before the "
                               "capture began, add --start running");
}

static void note_traffic(const replay *job) {
    const ccb_part *part = job->settings->part;
    const uint64_t *transfers = job->transfers;
    char parts[FIT_TEXT_SIZE];
    if (find_better_parts(&job->sample, job->blank, parts))
        session_note(job->run, "this traffic does not fit the %s; it would fit %s", part->name,
                     parts);
    else if (transfers[CCB_TRANSFER_WRITE] + transfers[CCB_TRANSFER_READ] > 0)
        return;
    else if (transfers[CCB_TRANSFER_FOREIGN] > 0)
        session_note(job->run,
                     "no transfer has the address %02XH of the %s, or fits another part; are two "
                     "channels swapped, or is one inverted?",
                     (unsigned)part->write_address, part->name);
    else
        session_note(job->run, "there is no transfer: CL never rises within a whole pulse of CE, "
                               "which is active high. Check the channels");
}

/* ---- The whole ------------------------------------------------------------------------------ */

static int run_replay(replay *job) {
    if (!prepare(job))
        return session_abandon(job->run);
    timeline *story = timeline_open(job->run, job->sim);
    if (!has_channel(job, PIN_DO))
        timeline_keys_unknown(story);
    bool usable = play_capture(job);
    timeline_close(story);
    if (!usable)
        return session_abandon(job->run);
    note_reading(job);
    note_sampling(job);
    note_ends(job);
    note_traffic(job);
    return session_finish(job->run);
}

int replay_capture(struct capture *capture, const replay_settings *settings) {
    replay *job = allocate(1, sizeof *job);
    job->settings = settings;
    job->capture = capture;
    job->one_sample_clock = CCB_NEVER;
    job->until = settings->until ? settings->until : CCB_TIME_MAX;
    job->sim = must_have(ccb_new());
    job->chip = ccb_add_chip(job->sim, settings->part->name);
    int status = run_replay(job);
    ccb_free(job->blank);
    ccb_free(job->sim);
    free(job);
    return status;
}
