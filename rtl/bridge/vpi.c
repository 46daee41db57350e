/* The VPI face: the $ccbsim_ system tasks and functions that ccbsim_vpi.svh calls. */
#include "ccbsim_bridge.h"

#include <stdlib.h>
#include <sv_vpi_user.h>
#include <vpi_user.h>

#include "sim/support/alloc.h"

/* The arguments of $ccbsim_create: the parameters, then the signals that each step uses. */
enum {
    PART,
    LAYOUT,
    FONT,
    FOSC_HZ,
    FCK_HZ,
    SUPPLY_RAMP,
    POWERED,
    VOLTS,
    ALARM,
    LOGIC_INPUTS,
    FIRST_SUPPLY,
    COMMONS = FIRST_SUPPLY + CCBSIM_SUPPLIES,
    SEGMENTS,
    KEY_SCAN,
    PORTS,
    REVISION,
    PULL_DO,
    MAX_ARGUMENTS,
};

typedef struct {
    ccbsim_bridge *bridge;
    vpiHandle signals[MAX_ARGUMENTS];
    ccbsim_outputs shown;
    uint64_t earliest_alarm;
} instance;

/* One call of a task or function other than $ccbsim_create. */
typedef struct {
    vpiHandle handle;
    vpiHandle arguments[MAX_ARGUMENTS];
} call;

typedef struct {
    const char *name;
    void (*run)(instance *model, const call *site);
    int result; /* vpiIntFunc and its like, or 0 for a task */
} method;

/* Icarus has no chandle, so the HDL holds an index into this. */
static instance **instances;
static int instance_count;

/* ---- Values --------------------------------------------------------------------------------- */

static s_vpi_value get(vpiHandle object, int format) {
    s_vpi_value value = {.format = format};
    vpi_get_value(object, &value);
    return value;
}

static int get_int(vpiHandle object) {
    return get(object, vpiIntVal).value.integer;
}

static double get_real(vpiHandle object) {
    return get(object, vpiRealVal).value.real;
}

/* Valid until the next VPI call. */
static const char *get_string(vpiHandle object) {
    return get(object, vpiStringVal).value.str;
}

static void put(vpiHandle object, s_vpi_value value) {
    vpi_put_value(object, &value, NULL, vpiNoDelay);
}

static void put_int(vpiHandle object, int number) {
    put(object, (s_vpi_value){vpiIntVal, {.integer = number}});
}

static void put_string(vpiHandle object, const char *text) {
    put(object, (s_vpi_value){vpiStringVal, {.str = (char *)text}});
}

static void put_words(vpiHandle object, const uint32_t *words, size_t size) {
    s_vpi_vecval vector[CCB_MAX_SEGMENTS / CCBSIM_LEVELS_PER_WORD] = {{0}};
    for (size_t i = 0; i < size / sizeof *words; i++)
        vector[i].aval = (PLI_INT32)words[i];
    put(object, (s_vpi_value){vpiVectorVal, {.vector = vector}});
}

static uint64_t ticks(void) {
    s_vpi_time time = {.type = vpiSimTime};
    vpi_get_time(NULL, &time);
    return (uint64_t)time.high << 32 | time.low;
}

static void get_arguments(vpiHandle handle, vpiHandle arguments[MAX_ARGUMENTS]) {
    vpiHandle iterator = vpi_iterate(vpiArgument, handle);
    vpiHandle argument;
    for (int i = 0; (argument = vpi_scan(iterator)); i++)
        if (i < MAX_ARGUMENTS)
            arguments[i] = argument;
}

/* ---- Create and step ------------------------------------------------------------------------ */

static PLI_INT32 ring(p_cb_data callback) {
    vpiHandle alarm = ((instance *)callback->user_data)->signals[ALARM];
    put_int(alarm, !get_int(alarm));
    return 0;
}

/* The alarm rings after all else in its time step, so the step finds the inputs settled. */
static void set_alarm(instance *model, uint64_t delay) {
    s_vpi_time time = {vpiSimTime, (PLI_UINT32)(delay >> 32), (PLI_UINT32)delay, 0};
    s_cb_data callback = {
        .reason = cbReadWriteSynch, .cb_rtn = ring, .time = &time, .user_data = (char *)model};
    vpi_free_object(vpi_register_cb(&callback));
}

static void print(const char *line) {
    vpi_printf("%s\n", line);
}

static ccbsim_bridge *create_bridge(vpiHandle scope, const vpiHandle *arguments) {
    char *path = copy_text(vpi_get_str(vpiFullName, scope));
    char *part = copy_text(get_string(arguments[PART]));
    char *layout = copy_text(get_string(arguments[LAYOUT]));
    char *font = copy_text(get_string(arguments[FONT]));
    ccbsim_bridge *bridge = ccbsim_create(&(ccbsim_setup){
        .part = part,
        .path = path,
        .layout = layout,
        .font = font,
        .fosc_hz = get_real(arguments[FOSC_HZ]),
        .fck_hz = get_real(arguments[FCK_HZ]),
        .supply_ramp = get_real(arguments[SUPPLY_RAMP]),
        .powered = get_int(arguments[POWERED]),
        .keep_levels = true,
        .keep_volts = get_int(arguments[VOLTS]),
        .precision = vpi_get(vpiTimePrecision, NULL),
        .print = print,
    });
    free(path);
    free(part);
    free(layout);
    free(font);
    return bridge;
}

// NOLINTNEXTLINE(readability-non-const-parameter): VPI fixes this type
static PLI_INT32 create(PLI_BYTE8 *unused) {
    (void)unused;
    vpiHandle handle = vpi_handle(vpiSysTfCall, NULL);
    instance *model = allocate(1, sizeof *model);
    get_arguments(handle, model->signals);
    model->bridge = create_bridge(vpi_handle(vpiScope, handle), model->signals);
    set_alarm(model, 0);
    instances = reallocate(instances, (size_t)instance_count + 1, sizeof(instance *));
    instances[instance_count] = model;
    put_int(handle, instance_count++);
    return 0;
}

static ccbsim_inputs read_inputs(const instance *model) {
    const s_vpi_vecval *logic = get(model->signals[LOGIC_INPUTS], vpiVectorVal).value.vector;
    ccbsim_inputs inputs = {(uint32_t)logic->aval, (uint32_t)logic->bval, {0}};
    for (int supply = 0; supply < CCBSIM_SUPPLIES; supply++)
        inputs.volts[supply] = get_real(model->signals[FIRST_SUPPLY + supply]);
    return inputs;
}

static void show(instance *model, const ccbsim_outputs *outputs) {
    const vpiHandle *signals = model->signals;
    if (outputs->revision != model->shown.revision) {
        put_words(signals[COMMONS], outputs->commons, sizeof outputs->commons);
        put_words(signals[SEGMENTS], outputs->segments, sizeof outputs->segments);
        put_words(signals[KEY_SCAN], &outputs->key_scan, sizeof outputs->key_scan);
        put_words(signals[PORTS], &outputs->ports, sizeof outputs->ports);
        put_words(signals[REVISION], &outputs->revision, sizeof outputs->revision);
    }
    if (outputs->pull_do != model->shown.pull_do)
        put_int(signals[PULL_DO], outputs->pull_do);
    model->shown = *outputs;
}

static void step(instance *model, const call *site) {
    (void)site;
    const uint64_t now = ticks();
    const ccbsim_inputs inputs = read_inputs(model);
    const ccbsim_outputs *outputs = ccbsim_step(model->bridge, now, &inputs);
    show(model, outputs);
    bool comes_first = outputs->wake < model->earliest_alarm || model->earliest_alarm <= now;
    if (outputs->wake != CCBSIM_NEVER && comes_first) {
        model->earliest_alarm = outputs->wake;
        set_alarm(model, outputs->wake - now);
    }
}

/* ---- What a bench can call ------------------------------------------------------------------ */

static void close_bridge(instance *model, const call *site) {
    (void)site;
    ccbsim_close(model->bridge);
}

static void set_key(instance *model, const call *site) {
    ccbsim_set_key(model->bridge, get_int(site->arguments[1]), get_int(site->arguments[2]));
}

static void enable_rule(instance *model, const call *site) {
    bool enabled = get_int(site->arguments[2]);
    ccbsim_enable_rule(model->bridge, get_string(site->arguments[1]), enabled);
}

static void is_lit(instance *model, const call *site) {
    int segment = get_int(site->arguments[1]);
    put_int(site->handle, ccbsim_is_lit(model->bridge, segment, get_int(site->arguments[2])));
}

static void text(instance *model, const call *site) {
    put_string(site->handle, ccbsim_text(model->bridge));
}

static void why_dark(instance *model, const call *site) {
    put_string(site->handle, ccbsim_why_dark(model->bridge));
}

static void volts(instance *model, const call *site) {
    double result = ccbsim_volts(model->bridge, get_string(site->arguments[1]));
    put(site->handle, (s_vpi_value){vpiRealVal, {.real = result}});
}

static void errors(instance *model, const call *site) {
    put_int(site->handle, ccbsim_errors(model->bridge));
}

static void warnings(instance *model, const call *site) {
    put_int(site->handle, ccbsim_warnings(model->bridge));
}

static void rule_count(instance *model, const call *site) {
    put_int(site->handle, ccbsim_rule_count(model->bridge, get_string(site->arguments[1])));
}

static const method methods[] = {
    {"$ccbsim_step", step, 0},
    {"$ccbsim_close", close_bridge, 0},
    {"$ccbsim_set_key", set_key, 0},
    {"$ccbsim_enable_rule", enable_rule, 0},
    {"$ccbsim_is_lit", is_lit, vpiIntFunc},
    {"$ccbsim_text", text, vpiStringFunc},
    {"$ccbsim_why_dark", why_dark, vpiStringFunc},
    {"$ccbsim_volts", volts, vpiRealFunc},
    {"$ccbsim_errors", errors, vpiIntFunc},
    {"$ccbsim_warnings", warnings, vpiIntFunc},
    {"$ccbsim_rule_count", rule_count, vpiIntFunc},
};

/* ---- Registration --------------------------------------------------------------------------- */

// NOLINTNEXTLINE(readability-non-const-parameter): VPI fixes this type
static PLI_INT32 dispatch(PLI_BYTE8 *user_data) {
    call site = {.handle = vpi_handle(vpiSysTfCall, NULL)};
    get_arguments(site.handle, site.arguments);
    instance *model = instances[get_int(site.arguments[0])];
    ccbsim_advance(model->bridge, ticks());
    ((const method *)user_data)->run(model, &site);
    return 0;
}

static void register_call(const char *name, int result, PLI_INT32 (*run)(PLI_BYTE8 *),
                          const method *user_data) {
    vpi_register_systf(&(s_vpi_systf_data){
        .type = result ? vpiSysFunc : vpiSysTask,
        .sysfunctype = result,
        .tfname = name,
        .calltf = run,
        .user_data = (PLI_BYTE8 *)user_data,
    });
}

static void register_calls(void) {
    register_call("$ccbsim_create", vpiIntFunc, create, NULL);
    for (size_t i = 0; i < COUNT_OF(methods); i++)
        register_call(methods[i].name, methods[i].result, dispatch, &methods[i]);
}

void (*vlog_startup_routines[])(void) = {register_calls, NULL};
