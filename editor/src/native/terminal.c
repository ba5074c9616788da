/* The calls behind LibcTerminal. The layout of their structures differs between systems, so Java never sees them. */
#include <sys/ioctl.h>
#include <termios.h>

static struct termios original;

void raze_save_mode(int terminal) { tcgetattr(terminal, &original); }

void raze_restore_mode(int terminal) { tcsetattr(terminal, TCSANOW, &original); }

void raze_enter_raw_mode(int terminal) {
  struct termios raw = original;
  raw.c_iflag = raw.c_oflag = raw.c_lflag = 0;
  raw.c_cc[VMIN] = 1;
  raw.c_cc[VTIME] = 0;
  tcsetattr(terminal, TCSANOW, &raw);
}

/* The columns in the upper half, and the rows in the lower. */
unsigned raze_window_size(int terminal) {
  struct winsize size = {0};
  ioctl(terminal, TIOCGWINSZ, &size);
  return (unsigned) size.ws_col << 16 | size.ws_row;
}
