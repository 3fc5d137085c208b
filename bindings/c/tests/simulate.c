/* Runs a sketch as an ATmega328P at 16 MHz, with a PCF8574 at 0x27 that only records.
 *
 *     simulate SKETCH.elf MILLISECONDS
 *
 * The output has the form of tools/src/recording.rs. Lines that the sketch writes to GPIOR0 are
 * passed on, but for these:
 *
 *     unplug, plug   The backpack stops answering, or answers again.
 *     count          Starts counting.
 *     counted NAME   Prints NAME, the cycles outside I2C transfers, the bytes on the bus, and the
 *                    most stack that has been in use. */
#include <simavr/avr_twi.h>
#include <simavr/sim_avr.h>
#include <simavr/sim_elf.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { ADDRESS = 0x27, GPIOR0 = 0x3E, CYCLES_PER_US = 16 };

static avr_t *avr;
static avr_irq_t *reply;
static bool is_unplugged, is_sending;
static avr_cycle_count_t idle_since, counted_since, cycles;
static unsigned bus_bytes, deepest_stack;

static void count_cycles(void) {
    cycles += avr->cycle - counted_since;
    counted_since = avr->cycle;
}

static void on_bus(avr_irq_t *irq, uint32_t value, void *unused) {
    (void)irq, (void)unused;
    avr_twi_msg_irq_t message = {.u.v = value};
    avr_twi_msg_t twi = message.u.twi;
    if (twi.msg & TWI_COND_STOP && is_sending) {
        printf("\n");
        is_sending = false;
        idle_since = counted_since = avr->cycle;
    }
    if (twi.msg & TWI_COND_START && twi.addr >> 1 == ADDRESS && !is_unplugged) {
        printf("wait %lu\ni2c ", (unsigned long)((avr->cycle - idle_since) / CYCLES_PER_US));
        is_sending = true;
        count_cycles();
    }
    if (!is_sending) return;
    if (twi.msg & TWI_COND_WRITE) printf("%02X", twi.data);
    bus_bytes++;
    avr_raise_irq(reply, avr_twi_irq_msg(TWI_COND_ACK, twi.addr, 1));
}

static void on_note(avr_t *core, avr_io_addr_t address, uint8_t byte, void *unused) {
    static char line[512];
    static size_t length;
    (void)core, (void)address, (void)unused;
    if (byte != '\n' && length + 1 < sizeof line) line[length++] = (char)byte;
    if (byte != '\n') return;
    line[length] = '\0';
    length = 0;
    count_cycles();
    if (strcmp(line, "unplug") == 0 || strcmp(line, "plug") == 0) {
        is_unplugged = line[0] == 'u';
    } else if (strcmp(line, "count") == 0) {
        cycles = bus_bytes = deepest_stack = 0;
    } else if (strncmp(line, "counted ", 8) == 0) {
        printf("%s %lu %u %u\n", line + 8, (unsigned long)cycles, bus_bytes, deepest_stack);
    } else {
        puts(line);
    }
}

static void log_errors(avr_t *core, const int level, const char *format, va_list arguments) {
    (void)core;
    if (level <= LOG_ERROR && level != LOG_OUTPUT) vfprintf(stderr, format, arguments);
}

int main(int count, char **arguments) {
    static elf_firmware_t firmware;
    avr_global_logger_set(log_errors);
    if (count != 3 || elf_read_firmware(arguments[1], &firmware) != 0) return 2;
    avr = avr_make_mcu_by_name("atmega328p");
    avr_init(avr);
    avr_load_firmware(avr, &firmware);
    avr->frequency = CYCLES_PER_US * 1000000;
    reply = avr_io_getirq(avr, AVR_IOCTL_TWI_GETIRQ(0), TWI_IRQ_INPUT);
    avr_irq_register_notify(avr_io_getirq(avr, AVR_IOCTL_TWI_GETIRQ(0), TWI_IRQ_OUTPUT), on_bus,
                            NULL);
    avr_register_io_write(avr, GPIOR0, on_note, NULL);

    avr_cycle_count_t end = strtoul(arguments[2], NULL, 10) * 1000 * CYCLES_PER_US;
    while (avr->cycle < end || is_sending) {
        int state = avr_run(avr);
        if (state == cpu_Crashed) return 1;
        if (state == cpu_Done) return 0;
        /* The stack pointer is written in halves, with interrupts off. */
        unsigned depth = avr->ramend - (avr->data[R_SPL] | (unsigned)avr->data[R_SPH] << 8);
        if (avr->sreg[S_I] && depth > deepest_stack) deepest_stack = depth;
    }
    return 0;
}
