/* Lays text out in a rectangle. A word that turns out too long for its row is moved, cells and all,
 * to the next, so the text is read only once. */
#include "area.h"
#include "flash.h"

enum state {
    WRITING,
    SKIPPING, /* The rest of this line is cut off. */
    ENDED     /* There is no row left. */
};

/* What has come since the last visible character. */
enum gap { NO_GAP, BREAK, SOFT_HYPHEN };

/* All that starts afresh in each row. */
typedef struct line {
    uint8_t state, gap;
    uint8_t column, ink; /* The next free column, and the one after the last visible character. */
    uint16_t last;       /* That character. */
    bool is_last_unspaced;
    /* The last place to break: where this row would end (0 if nowhere) and the next begin. */
    uint8_t break_end, break_word;
    bool break_has_hyphen;
} line;

typedef struct typesetter {
    text_pen base;
    lcdtext_area area;
    uint8_t style, row;
    bool is_after_return, fits;
    line at;
} typesetter;

/* Searches a list of keys that ends with 0. */
static bool is_among(const uint8_t *list, uint16_t key) {
    for (uint16_t member; (member = flash_word(list)) != 0; list += sizeof key) {
        if (member == key) return true;
    }
    return false;
}

static uint8_t cell_in(const typesetter *setter, uint8_t column) {
    const lcdtext_area *area = &setter->area;
    return cell_at(setter->base.lcd, (uint8_t)(area->column + column),
                   (uint8_t)(area->row + setter->row));
}

static uint8_t put(typesetter *setter, uint16_t key) {
    uint8_t cell = cell_in(setter, setter->at.column++);
    lcdtext_set_cell_(setter->base.lcd, cell, key, false);
    return cell;
}

/* Moves cells to a later place, or with NO_CELL to none, and leaves blanks behind. */
static void move_cells(lcdtext_lcd *lcd, uint8_t from, uint8_t to, uint8_t count) {
    while (count-- > 0) {
        uint8_t cell = (uint8_t)(from + count);
        uint16_t key = lcd->cells_[cell];
        bool is_partial = lcdtext_is_partial_(lcd, cell);
        lcdtext_set_cell_(lcd, cell, ' ', false);
        if (to != NO_CELL) lcdtext_set_cell_(lcd, (uint8_t)(to + count), key, is_partial);
    }
}

static bool is_last_row(const typesetter *setter) {
    return setter->row + 1 >= setter->area.rows;
}

/* Aligns the row, and begins the next if there is one. */
static void end_row(typesetter *setter) {
    if (setter->at.state == ENDED) return;
    uint8_t first = cell_in(setter, 0), length = setter->at.column;
    uint8_t indent = indent_for(setter->style, (uint8_t)(setter->area.columns - length));
    move_cells(setter->base.lcd, first, (uint8_t)(first + indent), length);
    set_to_zero(&setter->at, sizeof setter->at);
    if (is_last_row(setter)) setter->at.state = ENDED;
    setter->row++;
}

/* Makes room for a character that does not fit in the row, or gives up on it. */
static void break_row(typesetter *setter) {
    line *at = &setter->at;
    if (!(setter->style & LCDTEXT_WRAP) || at->column == 0) {
        at->state = SKIPPING;
        return;
    }
    uint8_t carried = 0;
    if (at->break_end > 0) {
        lcdtext_lcd *lcd = setter->base.lcd;
        uint8_t next_row =
            is_last_row(setter) ? (uint8_t)NO_CELL : (uint8_t)(cell_in(setter, 0) + lcd->line_);
        carried = (uint8_t)(at->column - at->break_word);
        move_cells(lcd, cell_in(setter, at->break_word), next_row, carried);
        at->column = at->break_end;
        if (at->break_has_hyphen) put(setter, '-');
    }
    end_row(setter);
    at->column = at->ink = carried;
}

/* Notes that the row may end before a character. */
static void offer_break(typesetter *setter, uint16_t next) {
    line *at = &setter->at;
    uint8_t columns = setter->area.columns;
    bool has_hyphen = at->gap == SOFT_HYPHEN;
    /* A space past the end of the row has no cell, so a carried word would lose it. */
    bool may_start_row =
        !is_among(lcdtext_closers_, next) || (at->gap == BREAK && at->ink == columns);
    if (may_start_row && at->ink + has_hyphen <= columns) {
        at->break_end = at->ink;
        at->break_word = at->column;
        at->break_has_hyphen = has_hyphen;
    }
}

static uint8_t place_visible(typesetter *setter, uint16_t key, uint8_t role) {
    line *at = &setter->at;
    bool is_unspaced = role == ROLE_UNSPACED || role == ROLE_VOICED;
    /* A dash inside a word is a place to break; one that starts a word is a minus sign. */
    bool breaks_after = role == ROLE_DASH && at->gap == NO_GAP && at->ink > 0;
    if (at->gap != NO_GAP ||
        ((is_unspaced || at->is_last_unspaced) && !is_among(lcdtext_openers_, at->last))) {
        offer_break(setter, key);
    }
    uint8_t cells = role == ROLE_VOICED ? 2 : 1;
    while (at->state == WRITING && at->column + cells > setter->area.columns) break_row(setter);
    if (at->state != WRITING) {
        setter->fits = false;
        return NO_CELL;
    }
    at->last = key;
    at->is_last_unspaced = is_unspaced;
    at->gap = breaks_after ? BREAK : NO_GAP;
    at->ink = (uint8_t)(at->column + 1);
    return put(setter, key);
}

static uint8_t place(text_pen *pen, uint16_t key, uint8_t role) {
    typesetter *setter = (typesetter *)pen;
    line *at = &setter->at;
    bool is_after_return = setter->is_after_return;
    setter->is_after_return = key == '\r';
    if (role >= ROLE_VISIBLE) return place_visible(setter, key, role);
    if (role == ROLE_LINE_END) {
        if (!(is_after_return && key == '\n')) end_row(setter);
    } else if (role == ROLE_SPACE || role == ROLE_TAB) {
        at->gap = BREAK;
        while (at->state == WRITING && at->column < setter->area.columns) {
            put(setter, ' ');
            if (role == ROLE_SPACE || at->column % TAB_STOP == 0) break;
        }
    } else if (at->gap == NO_GAP) {
        at->gap = role == ROLE_SOFT_HYPHEN ? SOFT_HYPHEN : BREAK;
    }
    return NO_CELL;
}

bool lcdtext_draw_text(lcdtext_lcd *lcd, lcdtext_area area, const char *text, uint8_t style) {
    typesetter setter;
    set_to_zero(&setter, sizeof setter);
    setter.base.lcd = lcd;
    setter.base.place = place;
    setter.area = lcdtext_begin_area_(lcd, area);
    setter.style = style;
    setter.fits = true;
    if (setter.area.rows == 0) setter.at.state = ENDED;
    lcdtext_read_text_(&setter.base, text, style);
    end_row(&setter);
    return setter.fits;
}
