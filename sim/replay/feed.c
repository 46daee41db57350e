#include "sim/replay/feed.h"

#include <pthread.h>
#include <signal.h>
#include <stdlib.h>

#include "sim/support/alloc.h"
#include "sim/support/error.h"

/* A batch lasts much longer than it takes to wake a thread, and the ring stays in the cache. */
enum { BATCH_INSTANTS = 1 << 15, RING_BATCHES = 4 };

typedef struct {
    instant_batch batch;
    bool is_last, is_faulty;
    instant instants[BATCH_INSTANTS];
} slot;

struct instant_feed {
    instant_reader *reader;
    ccb_time until;
    slot ring[RING_BATCHES];
    const slot *playing;

    bool reads_ahead;
    pthread_t thread;
    char *fault; /* the message that the thread has kept back */
    pthread_mutex_t lock;
    pthread_cond_t moved;
    /* Under the lock. */
    unsigned filled, played;
    bool is_closing;
};

static void fill(const instant_feed *feed, slot *next) {
    int count = 0;
    int added = 0;
    do {
        added = instants_read(feed->reader, next->instants + count, BATCH_INSTANTS - count);
        count += added > 0 ? added : 0;
        next->is_last = added <= 0 || next->instants[count - 1].time > feed->until;
    } while (feed->reads_ahead && !next->is_last && count < BATCH_INSTANTS);
    next->is_faulty = added < 0;
    next->batch = (instant_batch){next->instants, count, capture_fraction(feed->reader->capture)};
}

static void *read_ahead(void *argument) {
    instant_feed *feed = argument;
    silence_errors(true);
    for (bool goes_on = true; goes_on;) {
        slot *next = &feed->ring[feed->filled % RING_BATCHES];
        fill(feed, next);
        if (next->is_faulty)
            feed->fault = copy_text(last_error());
        goes_on = !next->is_last;

        pthread_mutex_lock(&feed->lock);
        feed->filled++;
        pthread_cond_signal(&feed->moved);
        while (feed->filled - feed->played == RING_BATCHES && !feed->is_closing)
            pthread_cond_wait(&feed->moved, &feed->lock);
        goes_on = goes_on && !feed->is_closing;
        pthread_mutex_unlock(&feed->lock);
    }
    return NULL;
}

/* Ctrl-C has to reach the first thread, which may be waiting for its output. */
static bool start_thread(instant_feed *feed) {
    sigset_t all;
    sigset_t before;
    sigfillset(&all);
    pthread_sigmask(SIG_SETMASK, &all, &before);
    bool started = pthread_create(&feed->thread, NULL, read_ahead, feed) == 0;
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    return started;
}

instant_feed *feed_open(instant_reader *reader, ccb_time until) {
    instant_feed *feed = allocate(1, sizeof *feed);
    feed->reader = reader;
    feed->until = until;
    pthread_mutex_init(&feed->lock, NULL);
    pthread_cond_init(&feed->moved, NULL);
    /* A pipe has no known length. It may be live, and keep a thread waiting for ever. */
    feed->reads_ahead = !reader->ended && capture_fraction(reader->capture) >= 0;
    if (feed->reads_ahead && !start_thread(feed))
        feed->reads_ahead = false;
    return feed;
}

static const slot *take_from_thread(instant_feed *feed) {
    pthread_mutex_lock(&feed->lock);
    feed->played += feed->playing != NULL;
    pthread_cond_signal(&feed->moved);
    while (feed->filled == feed->played)
        pthread_cond_wait(&feed->moved, &feed->lock);
    pthread_mutex_unlock(&feed->lock);
    return &feed->ring[feed->played % RING_BATCHES];
}

const instant_batch *feed_next(instant_feed *feed) {
    if (feed->playing && feed->playing->is_last)
        return NULL;
    if (!feed->reads_ahead)
        fill(feed, feed->ring);
    feed->playing = feed->reads_ahead ? take_from_thread(feed) : feed->ring;
    return &feed->playing->batch;
}

bool feed_close(instant_feed *feed) {
    if (feed->reads_ahead) {
        pthread_mutex_lock(&feed->lock);
        feed->is_closing = true;
        pthread_cond_signal(&feed->moved);
        pthread_mutex_unlock(&feed->lock);
        pthread_join(feed->thread, NULL);
    }
    bool is_faulty = feed->playing && feed->playing->is_faulty;
    if (is_faulty && feed->fault)
        fail_again(feed->fault);
    pthread_cond_destroy(&feed->moved);
    pthread_mutex_destroy(&feed->lock);
    free(feed->fault);
    free(feed);
    return !is_faulty;
}
