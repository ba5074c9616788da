/* What the launcher and the JVM do for raze, and an image does not. The linker sends each call of f to __wrap_f. */
#define _GNU_SOURCE
#include <errno.h>
#include <fcntl.h>
#include <sched.h>
#include <signal.h>
#include <string.h>
#include <unistd.h>

int __real_sigaction(int, const struct sigaction *, struct sigaction *);
char *__real_getcwd(char *, size_t);

/* A signal to stop that was ignored at the start stays ignored, as under nohup. */
int __wrap_sigaction(int signal, const struct sigaction *wanted, struct sigaction *old) {
  struct sigaction now;
  int stops = signal == SIGHUP || signal == SIGINT || signal == SIGTERM;
  if (stops && __real_sigaction(signal, NULL, &now) == 0 && now.sa_handler == SIG_IGN) wanted = NULL;
  return __real_sigaction(signal, wanted, old);
}

/* Java cannot do without a working folder, so one that was deleted keeps its name. */
char *__wrap_getcwd(char *name, size_t size) {
  static const char mark[] = " (deleted)";
  char *found = __real_getcwd(name, size);
  if (found || !name || errno != ENOENT) return found;
  ssize_t length = readlink("/proc/self/cwd", name, size) - (ssize_t) strlen(mark);
  if (length <= 0) return strncpy(name, "/deleted", size);
  name[length] = '\0';
  /* If a new folder has that name, relative names are to mean the same files as absolute ones. */
  chdir(name);
  return name;
}

/* Java's own count reads a dozen files about containers. */
int raze_processors(void) {
  cpu_set_t usable;
  return sched_getaffinity(0, sizeof usable, &usable) == 0 ? CPU_COUNT(&usable) : CPU_SETSIZE;
}

static void do_nothing(int signal) {}

__attribute__((constructor)) static void before_start(void) {
  /* The image opens its own file, which would take the place of a closed standard stream. */
  for (int stream = 0; stream <= 2; stream++)
    if (fcntl(stream, F_GETFD) < 0) open("/dev/null", O_RDONLY);
  /* A write past `ulimit -f` is to fail, and not end the process. Unlike SIG_IGN, a handler is not inherited. */
  __real_sigaction(SIGXFSZ, &(struct sigaction) {.sa_handler = do_nothing, .sa_flags = SA_RESTART}, NULL);
}
