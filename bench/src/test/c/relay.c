/* The least that any unit must do: see the demo car's crash frame, dial, and answer one request.
 * It has no DBC, no E2E check and no MSD. Usage: relay CAN_PORT MODEM_PORT */
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static const char DIAL[] = "AT+CECALL=3\r";

static void put(int port, const char *text) {
  if (write(port, text, strlen(text)) < 0) exit(1);
}

/* Message 0x050, whose third octet is the severity. */
static int is_crash(const char *line) { return !strncmp(line, "t0508", 5) && line[10] == '2'; }

static int is_request(const char *line) { return !strcmp(line, "+CECN: 1"); }

static void await_line(int port, int (*wanted)(const char *)) {
  char bytes[4096], line[64] = {0};
  size_t length = 0;
  for (ssize_t count; (count = read(port, bytes, sizeof bytes)) > 0;) {
    for (ssize_t i = 0; i < count; i++) {
      if (bytes[i] == '\r' || bytes[i] == '\n') {
        line[length] = 0;
        if (length > 0 && wanted(line)) return;
        length = 0;
      } else if (length < sizeof line - 1) {
        line[length++] = bytes[i];
      }
    }
  }
  exit(1);
}

int main(int argc, char **argv) {
  if (argc != 3) return 2;
  int bus = open(argv[1], O_RDWR | O_NOCTTY), modem = open(argv[2], O_RDWR | O_NOCTTY);
  put(bus, "L\r");
  await_line(bus, is_crash);
  put(modem, DIAL);
  await_line(modem, is_request);
  put(modem, DIAL);
  return pause();
}
