#include "torsion-worker.h"

#include <math.h>

/* Only `progress` is shared. The rest is the thread's from its start until it is joined, so there
 * are no locks. */
typedef struct {
    GThread *thread; /* NULL while there is no job */
    LamResults *results;
    const LamTorsion *given; /* the job is to sample its field; NULL if it is to solve */
    LamTorsionProgress progress;
    LamTorsion *torsion;
    LamTorsionField *field;
} Job;

struct LamTorsionWorker {
    GSource source; /* it is ready once the job's thread can be joined */
    void (*advanced)(void *data);
    void *data;
    LamResults *results; /* those that were last asked for */
    gboolean with_field;
    gboolean sampled; /* even then, a torsion without values has no field */
    LamTorsionField *field;
    Job job;
};

static void *run_job(void *data)
{
    LamTorsionWorker *worker = data;
    Job *job = &worker->job;
    if (job->given)
        job->field = lam_torsion_field_new(job->results, job->given, &job->progress.cancelled);
    else
        job->torsion = lam_torsion_new(job->results, LAM_TORSION_TOLERANCE, &job->progress);
    g_source_set_ready_time(&worker->source, 0);
    return NULL;
}

gboolean lam_torsion_worker_is_busy(const LamTorsionWorker *worker)
{
    const Job *job = &worker->job;
    if (!worker->results)
        return FALSE;
    /* Another thread may have attached a torsion meanwhile, but nobody has been told yet. */
    return (job->thread && !g_atomic_int_get(&job->progress.cancelled)) ||
           !lam_results_torsion(worker->results) || (worker->with_field && !worker->sampled);
}

static void start_job(LamTorsionWorker *worker)
{
    if (worker->job.thread || !lam_torsion_worker_is_busy(worker))
        return;
    worker->job = (Job){.results = lam_results_ref(worker->results),
                        .given = lam_results_torsion(worker->results)};
    worker->job.thread = g_thread_new("torsion", run_job, worker);
}

/* Waits for the job, and keeps what it made unless it was cancelled. */
static void end_job(LamTorsionWorker *worker)
{
    Job *job = &worker->job;
    g_thread_join(g_steal_pointer(&job->thread));
    g_source_set_ready_time(&worker->source, -1);
    if (!job->progress.cancelled && job->given) {
        worker->field = g_steal_pointer(&job->field);
        worker->sampled = TRUE;
    } else if (!job->progress.cancelled) {
        lam_results_attach_torsion(job->results, job->torsion);
    }
    g_clear_pointer(&job->field, lam_torsion_field_unref);
    g_clear_pointer(&job->torsion, lam_torsion_unref);
    g_clear_pointer(&job->results, lam_results_unref);
}

static void advance(LamTorsionWorker *worker)
{
    end_job(worker);
    gboolean was_wanted = !worker->job.progress.cancelled;
    start_job(worker);
    if (worker->results && (was_wanted || !worker->job.thread))
        worker->advanced(worker->data);
}

static gboolean dispatch(GSource *source, GSourceFunc callback, void *data)
{
    /* Something earlier in this turn of the main loop may have joined the thread already. */
    if (g_source_get_ready_time(source) != -1)
        advance((LamTorsionWorker *)source);
    return G_SOURCE_CONTINUE;
}

LamTorsionWorker *lam_torsion_worker_new(void (*advanced)(void *data), void *data)
{
    static GSourceFuncs functions = {.dispatch = dispatch};
    LamTorsionWorker *worker =
        (LamTorsionWorker *)g_source_new(&functions, sizeof(LamTorsionWorker));
    worker->advanced = advanced;
    worker->data = data;
    g_source_attach(&worker->source, NULL);
    return worker;
}

void lam_torsion_worker_free(LamTorsionWorker *worker)
{
    lam_torsion_worker_ask(worker, NULL, FALSE);
    if (worker->job.thread)
        end_job(worker);
    g_source_destroy(&worker->source);
    g_source_unref(&worker->source);
}

void lam_torsion_worker_ask(LamTorsionWorker *worker, const LamResults *results,
                            gboolean with_field)
{
    gboolean are_others = results != worker->results;
    if (worker->job.thread && (are_others || (worker->job.given && !with_field)))
        g_atomic_int_set(&worker->job.progress.cancelled, TRUE);
    if (are_others) {
        g_clear_pointer(&worker->field, lam_torsion_field_unref);
        g_clear_pointer(&worker->results, lam_results_unref);
        worker->results = results ? lam_results_ref(results) : NULL;
        worker->sampled = FALSE;
    }
    worker->with_field = with_field;
    start_job(worker);
}

void lam_torsion_worker_finish(LamTorsionWorker *worker)
{
    while (lam_torsion_worker_is_busy(worker))
        advance(worker);
}

double lam_torsion_worker_progress(const LamTorsionWorker *worker)
{
    const Job *job = &worker->job;
    if (!job->thread || job->given || g_atomic_int_get(&job->progress.cancelled))
        return NAN;
    return g_atomic_int_get(&job->progress.permille) / 1000.0;
}

const LamTorsionField *lam_torsion_worker_field(const LamTorsionWorker *worker,
                                                const LamResults *results)
{
    return results == worker->results ? worker->field : NULL;
}
