#include "area.h"

/* The blank cells before the text comes round, and the extra ticks for which its start stays. */
enum { GAP = 3, PAUSE = 3 };
#define MAX_WIDTH 0xFFFFu

/* One line, of which a window is drawn. */
typedef struct ribbon {
    text_pen base;
    uint8_t first_cell, columns; /* The window. */
    int32_t start;               /* The window's column at which the line starts. */
    uint16_t width, line_start;  /* The cells so far, and those before the last line break. */
    bool is_break_due;
    bool is_still; /* Tab stops count from the start of the text, not of each line. */
} ribbon;

static uint8_t put(ribbon *line, uint16_t key, uint8_t cells) {
    int32_t column = line->start + line->width;
    if (line->width == MAX_WIDTH) return NO_CELL;
    line->width++;
    if (column < 0 || column + cells > line->columns) return NO_CELL;
    uint8_t cell = (uint8_t)(line->first_cell + column);
    lcdtext_set_cell_(line->base.lcd, cell, key, false);
    return cell;
}

static uint8_t place(text_pen *pen, uint16_t key, uint8_t role) {
    ribbon *line = (ribbon *)pen;
    if (role == ROLE_LINE_END) {
        line->is_break_due = line->width > 0;
        return NO_CELL;
    }
    if (line->is_break_due) {
        line->is_break_due = false;
        put(line, ' ', 1);
        if (!line->is_still) line->line_start = line->width;
    }
    if (role == ROLE_SPACE || role == ROLE_TAB) {
        int spaces =
            role == ROLE_TAB ? TAB_STOP - (uint8_t)(line->width - line->line_start) % TAB_STOP : 1;
        while (spaces-- > 0) put(line, ' ', 1);
    }
    if (role < ROLE_VISIBLE) return NO_CELL;
    /* A sound mark whose kana found no room would be past the window too. */
    return put(line, key, role == ROLE_VOICED ? 2 : 1);
}

/* Draws the text from column `start` of the window on, and returns its width. */
static uint16_t paint(ribbon line, int32_t start, const char *text, uint8_t style) {
    line.start = start;
    lcdtext_read_text_(&line.base, text, style);
    return line.width;
}

void lcdtext_draw_marquee(lcdtext_lcd *lcd, lcdtext_area area, const char *text, uint8_t style,
                          uint32_t tick) {
    area = lcdtext_begin_area_(lcd, area);
    if (area.rows == 0) return;
    ribbon line;
    set_to_zero(&line, sizeof line);
    line.base.lcd = lcd;
    line.base.place = place;
    line.first_cell = cell_at(lcd, area.column, area.row);
    line.columns = area.columns;
    /* Past the end of the window, the text is only measured. */
    uint16_t width = paint(line, area.columns, text, style);
    if (width <= area.columns) {
        line.is_still = true;
        width = paint(line, area.columns, text, style);
        uint8_t spare = (uint8_t)(width < area.columns ? area.columns - width : 0);
        paint(line, indent_for(style, spare), text, style);
        return;
    }
    int32_t lap = (int32_t)width + GAP, phase = (int32_t)(tick % (uint32_t)(lap + PAUSE));
    int32_t start = phase > PAUSE ? PAUSE - phase : 0;
    paint(line, start, text, style);
    if (start + lap < area.columns) paint(line, start + lap, text, style);
}
