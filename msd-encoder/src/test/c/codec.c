/* The C side of .ci/bench.d/codec: times asn1c's code on the version 3 MSDs that come as hex on
 * standard input. Prints the nanoseconds to encode one, and to decode and free one, in
 * the fastest round. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "Message2020.h"
#include "Wrapper.h"

enum { MAX_MSDS = 256, MAX_OCTETS = 140, PASSES = 400, ROUNDS = 20 };

static struct {
  uint8_t octets[MAX_OCTETS];
  size_t size;
  Message2020_t *message;
} msds[MAX_MSDS];
static int count;

static void require(int holds, const char *what) {
  if (!holds) {
    fprintf(stderr, "asn1c failed to %s\n", what);
    exit(1);
  }
}

static size_t to_bits(asn_TYPE_descriptor_t *type, void *value, uint8_t *out) {
  ssize_t bits = uper_encode_to_buffer(type, value, out, MAX_OCTETS).encoded;
  require(bits > 0, "encode");
  return (bits + 7) / 8;
}

static void *from_bits(asn_TYPE_descriptor_t *type, const uint8_t *octets, size_t size) {
  void *value = NULL;
  require(uper_decode_complete(NULL, type, &value, octets, size).code == RC_OK, "decode");
  return value;
}

static size_t encode(int i, uint8_t *out) {
  uint8_t content[MAX_OCTETS];
  Wrapper_t wrapper = {.edition = 3, .content = {.buf = content}};
  wrapper.content.size = to_bits(&asn_DEF_Message2020, msds[i].message, content);
  return to_bits(&asn_DEF_Wrapper, &wrapper, out);
}

static Message2020_t *decode(int i) {
  Wrapper_t *wrapper = from_bits(&asn_DEF_Wrapper, msds[i].octets, msds[i].size);
  Message2020_t *message = from_bits(&asn_DEF_Message2020, wrapper->content.buf, wrapper->content.size);
  ASN_STRUCT_FREE(asn_DEF_Wrapper, wrapper);
  return message;
}

static void encode_once(int i) {
  uint8_t out[MAX_OCTETS];
  encode(i, out);
}

static void decode_once(int i) {
  ASN_STRUCT_FREE(asn_DEF_Message2020, decode(i));
}

static double now_ns(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return now.tv_sec * 1e9 + now.tv_nsec;
}

static double fastest_ns(void (*work)(int)) {
  double fastest = 0;
  for (int round = 0; round < ROUNDS; round++) {
    double start = now_ns();
    for (int pass = 0; pass < PASSES; pass++) {
      for (int i = 0; i < count; i++) {
        work(i);
      }
    }
    double ns = (now_ns() - start) / PASSES / count;
    fastest = round == 0 || ns < fastest ? ns : fastest;
  }
  return fastest;
}

int main(void) {
  char line[2 * MAX_OCTETS + 2];
  for (; count < MAX_MSDS && fgets(line, sizeof line, stdin); count++) {
    size_t size = msds[count].size = strlen(line) / 2;
    for (size_t at = 0; at < size; at++) {
      sscanf(line + 2 * at, "%2hhx", &msds[count].octets[at]);
    }
    msds[count].message = decode(count);
    uint8_t again[MAX_OCTETS];
    require(encode(count, again) == size && !memcmp(again, msds[count].octets, size), "give the same bits");
  }
  require(count > 0, "get any input");
  double encode_ns = fastest_ns(encode_once);
  printf("%.1f %.1f\n", encode_ns, fastest_ns(decode_once));
}
