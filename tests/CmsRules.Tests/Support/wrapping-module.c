/*
 * A PKCS #11 module that passes each call on to the module BACKEND, and misbehaves when a test asks it to.
 * PARAMETERS, if defined, is the text that NSS wants in pReserved.
 *
 * It needs no header: on 64-bit Unix, each argument of PKCS #11 is passed as one word, and none has more than eight.
 */
#include <dlfcn.h>
#include <pthread.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

typedef unsigned long word;
typedef word (*function)(word, word, word, word, word, word, word, word);

/* Places in the function list. */
enum {
  INITIALIZE = 0, FINALIZE = 1, GET_TOKEN_INFO = 6, OPEN_SESSION = 12, CLOSE_SESSION = 13, GET_SESSION_INFO = 15,
  LOGIN = 18, DECRYPT_INIT = 33, DECRYPT = 34, FUNCTIONS = 68
};
enum { OK = 0, CANT_LOCK = 0xA, MECHANISM_INVALID = 0x70, SESSION_COUNT = 0xB1, TOKEN_NOT_PRESENT = 0xE0 };
enum { OS_LOCKING_OK = 2, RSA_X_509 = 3, TOKEN_TEXT_BYTES = 96 };
#define NONE (~0UL)

struct function_list { word version; function at[FUNCTIONS]; };
struct initialize_arguments { void *mutex_functions[4]; word flags; const char *reserved; void *nss_reserved; };

static struct function_list *backend, own;
static pthread_mutex_t gate = PTHREAD_MUTEX_INITIALIZER;
static pthread_cond_t changed = PTHREAD_COND_INITIALIZER;

/* What a test may set. */
char backend_path[4096] = BACKEND;
word failing_function = NONE, failing_mechanism = NONE, failure, failures_left;
word session_limit = NONE, held_function = NONE, cannot_lock;
word hidden_slot = NONE, twin_slot = NONE, other_twin_slot = NONE;

/* What a test may read. */
word calls[FUNCTIONS], calls_held, calls_overlapping, sessions_refused, last_login_slot = NONE;

static word inside, sessions, is_locking;
static __thread word mechanism;

static word initialize(const struct initialize_arguments *given) {
  /* The backend always locks, so that calls which overlap are counted, and do not crash the tests. */
  struct initialize_arguments arguments = { .flags = OS_LOCKING_OK };
#ifdef PARAMETERS
  arguments.reserved = PARAMETERS;
#endif
  int wants_locking = given && (given->flags & OS_LOCKING_OK);
  if (wants_locking && cannot_lock) {
    return CANT_LOCK;
  }
  word result = backend->at[INITIALIZE]((word)&arguments, 0, 0, 0, 0, 0, 0, 0);
  if (result == OK) {
    is_locking = wants_locking;
    sessions = 0;
  }
  return result;
}

/* The failure that a call is to have in place of its result, or OK. The gate is held. */
static word misbehave(word place, const word *argument) {
  if (place == DECRYPT_INIT) {
    mechanism = *(word *)argument[1];
    if (mechanism == RSA_X_509 && getenv("NO_RAW_RSA")) {
      return MECHANISM_INVALID;
    }
  }
  if (place == failing_function && failures_left > 0 && (failing_mechanism == NONE || failing_mechanism == mechanism)) {
    failures_left--;
    return failure;
  }
  if ((place == GET_TOKEN_INFO || place == OPEN_SESSION) && argument[0] == hidden_slot) {
    return TOKEN_NOT_PRESENT;
  }
  if (place == OPEN_SESSION && sessions >= session_limit) {
    sessions_refused++;
    return SESSION_COUNT;
  }
  return OK;
}

/* Keeps track of a call that the backend has answered with OK. The gate is held. */
static void follow(word place, const word *argument) {
  sessions += (place == OPEN_SESSION) - (place == CLOSE_SESSION);
  if (place == GET_TOKEN_INFO && (argument[0] == twin_slot || argument[0] == other_twin_slot)) {
    memset((char *)argument[1], ' ', TOKEN_TEXT_BYTES);
    memcpy((char *)argument[1], "twin", 4);
  }
}

static word slot_of(word session) {
  word info[4] = { NONE };
  backend->at[GET_SESSION_INFO](session, (word)info, 0, 0, 0, 0, 0, 0);
  return info[0];
}

static word pass(word place, const word *a) {
  pthread_mutex_lock(&gate);
  calls[place]++;
  calls_overlapping += inside++ > 0;
  if (place == LOGIN) {
    last_login_slot = slot_of(a[0]);
  }
  calls_held += place == held_function;
  while (place == held_function) {
    pthread_cond_wait(&changed, &gate);
  }
  word refusal = misbehave(place, a);
  pthread_mutex_unlock(&gate);

  if (!is_locking) {
    usleep(200); /* Give another thread the time to come in. */
  }

  /* A C_Decrypt that fails ends the operation, so the backend must see it too. */
  word result = refusal;
  if (refusal == OK || place == DECRYPT) {
    result = place == INITIALIZE
      ? initialize((void *)a[0])
      : backend->at[place](a[0], a[1], a[2], a[3], a[4], a[5], a[6], a[7]);
  }

  pthread_mutex_lock(&gate);
  if (result == OK) {
    follow(place, a);
  }
  inside--;
  pthread_mutex_unlock(&gate);
  return refusal == OK ? result : refusal;
}

/* Lets the calls to held_function go on. */
void release(void) {
  pthread_mutex_lock(&gate);
  held_function = NONE;
  pthread_cond_broadcast(&changed);
  pthread_mutex_unlock(&gate);
}

/* For each of the places 0 to 69, a function that knows its own: pass_3_4 is the one at 34. */
#define TEN(X, tens) \
  X(tens, 0) X(tens, 1) X(tens, 2) X(tens, 3) X(tens, 4) X(tens, 5) X(tens, 6) X(tens, 7) X(tens, 8) X(tens, 9)
#define EACH(X) TEN(X, 0) TEN(X, 1) TEN(X, 2) TEN(X, 3) TEN(X, 4) TEN(X, 5) TEN(X, 6)
#define DEFINE(tens, ones) \
  static word pass_##tens##_##ones(word a, word b, word c, word d, word e, word f, word g, word h) { \
    return pass(10 * tens + ones, (word[]){ a, b, c, d, e, f, g, h }); \
  }
#define NAME(tens, ones) pass_##tens##_##ones,
EACH(DEFINE)

word C_GetFunctionList(struct function_list **list) {
  static const function passing[] = { EACH(NAME) };
  if (!backend) {
    word (*get_list)(struct function_list **) = dlsym(dlopen(backend_path, RTLD_NOW), "C_GetFunctionList");
    get_list(&backend);
    own.version = 2 | (40 << 8);
    memcpy(own.at, passing, sizeof own.at);
  }
  *list = &own;
  return OK;
}

/* A call by the host, which is the rest of the process. */
word call(word place, word a, word b, word c, word d, word e) {
  struct function_list *list;
  C_GetFunctionList(&list);
  return list->at[place](a, b, c, d, e, 0, 0, 0);
}
