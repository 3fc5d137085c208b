#include "plan.h"

#include "cells.h"
#include "flash.h"
#include "offers.h"
#include "repertoire.h"
#include "unicode.h"

/* Ends a chain of stand-ins that goes round in a circle. */
enum { MAX_STEPS = 6 };

typedef struct planner {
    const lcdtext_lcd *lcd;
    const offering *offers;
    spot *spots, *end;
    uint8_t room, glyph_count;
    uint8_t capitals; /* The bits of the alphabets that are shown in capitals. */
    bool has_spare_slots;
} planner;

/* A way to show a cell. */
typedef struct choice {
    shape shown;
    spot *first; /* The place that counts the glyph, if another wants it already. */
    uint8_t loss;
    bool is_replaced;
} choice;

static uint16_t drawn_at(const planner *plan, const spot *at) {
    return plan->lcd->cells_[lcdtext_cell_shown_(plan->lcd, (uint8_t)(at - plan->spots))];
}

static bool counts_glyph(const spot *at) {
    return at->dots && at->is.wanted_by > 0;
}

static bool same_dots(const uint8_t *one, const uint8_t *other) {
    for (uint8_t left = CELL_DOTS; left > 0; left--, one++, other++) {
        if (flash_byte(one) != flash_byte(other)) return false;
    }
    return true;
}

static spot *find_wanted(const planner *plan, const uint8_t *dots) {
    for (spot *at = plan->spots; at < plan->end; at++) {
        if (counts_glyph(at) && same_dots(at->dots, dots)) return at;
    }
    return NULL;
}

static uint16_t capitalized(const planner *plan, uint16_t key) {
    uint16_t capital = plan->capitals & alphabet_of(key) ? lcdtext_capital_(plan->lcd, key) : 0;
    return capital ? capital : key;
}

/* Goes down from what is drawn to the first key with a shape. If `is_short_of_slots`, a glyph must
 * be one that is still wanted. */
static void choose(const planner *plan, const spot *at, bool is_short_of_slots, choice *best) {
    offer made;
    uint16_t key = made.drawn = drawn_at(plan, at);
    best->loss = LCDTEXT_ACCENT_;
    for (uint8_t step = 0;; step++) {
        made.letter = capitalized(plan, key);
        best->is_replaced = made.letter != made.drawn;
        if (lcdtext_find_shape_(plan->lcd, made.letter, plan->has_spare_slots, &best->shown)) {
            if (!best->shown.dots) return;
            best->first = find_wanted(plan, best->shown.dots);
            if (best->first || !is_short_of_slots) return;
        }
        uint8_t next_loss = best->loss;
        key = step < MAX_STEPS ? lcdtext_next_best_(plan->lcd, made.letter, &next_loss) : 0;
        made.has_near_step = key && next_loss < LCDTEXT_HINT_;
        if (plan->offers && flash_pointer(find_function *, &plan->offers->find)(plan->lcd, &made))
            break;
        if (!key) {
            made.code = flash_byte(&plan->lcd->rom_->mark_);
            made.loss = LCDTEXT_ALL_;
            break;
        }
        best->loss = next_loss;
    }
    best->shown.dots = NULL;
    best->shown.code = made.code;
    if (made.loss > best->loss) best->loss = made.loss;
    best->is_replaced = true;
}

static void place(planner *plan, spot *at, bool is_short_of_slots) {
    choice best;
    choose(plan, at, is_short_of_slots, &best);
    at->dots = best.shown.dots;
    at->least_loss = LCDTEXT_ACCENT_;
    at->is_replaced = best.is_replaced;
    if (!at->dots) {
        at->is.code = best.shown.code;
    } else if (best.first) {
        at->dots = best.first->dots;
        at->is.wanted_by = 0;
        best.first->is.wanted_by++;
    } else {
        at->is.wanted_by = 1;
        plan->glyph_count++;
    }
}

/* Starts afresh with the best shape for each cell. Returns how many glyphs that takes. */
static uint8_t count(planner *plan) {
    plan->glyph_count = 0;
    plan->end = plan->spots;
    for (uint8_t left = glass_size(plan->lcd); left > 0; left--, plan->end++) {
        place(plan, plan->end, false);
    }
    return plan->glyph_count;
}

/* The glyph that seems cheapest to give up. Of equals it is the rarest, then the last. */
static spot *cheapest(const planner *plan) {
    spot *best = NULL;
    uint16_t least = UINT16_MAX;
    for (spot *at = plan->spots; at < plan->end; at++) {
        if (!counts_glyph(at)) continue;
        uint16_t cost = (uint16_t)(at->least_loss << 8 | at->is.wanted_by);
        if (cost <= least) {
            least = cost;
            best = at;
        }
    }
    return best;
}

/* The most that any cell with these dots would lose by another shape. */
static uint8_t price(const planner *plan, const uint8_t *dots) {
    uint8_t loss = LCDTEXT_ACCENT_;
    for (const spot *at = plan->spots; at < plan->end; at++) {
        if (at->dots != dots) continue;
        choice next;
        choose(plan, at, true, &next);
        if (next.loss > loss) loss = next.loss;
    }
    return loss;
}

/* Gives up glyphs that cost at most `limit`, the cheapest first. Says whether the rest fit. */
static bool shed(planner *plan, uint8_t limit) {
    while (plan->glyph_count > plan->room) {
        spot *first = cheapest(plan);
        if (first->least_loss > limit) return false;
        const uint8_t *dots = first->dots;
        /* Not wanted for now, so that its cells look further. */
        uint8_t wanted_by = first->is.wanted_by;
        first->is.wanted_by = 0;
        uint8_t loss = price(plan, dots);
        if (loss > first->least_loss) {
            first->least_loss = loss & 0x7Fu;
            first->is.wanted_by = wanted_by;
            continue;
        }
        for (spot *at = plan->spots; at < plan->end; at++) {
            if (at->dots == dots) place(plan, at, true);
        }
        plan->glyph_count--;
    }
    return true;
}

/* The alphabets whose small letters want slots. */
static uint8_t capitals_that_could_help(const planner *plan) {
    uint8_t alphabets = 0;
    for (const spot *at = plan->spots; at < plan->end; at++) {
        uint16_t key = drawn_at(plan, at);
        if (at->dots && lcdtext_capital_(plan->lcd, key)) alphabets |= alphabet_of(key);
    }
    return alphabets;
}

void lcdtext_plan_(const lcdtext_lcd *lcd, spot spots[LCDTEXT_CELLS_]) {
    planner plan = {lcd, lcdtext_find_offers_(lcd), spots, spots, LCDTEXT_SLOT_COUNT_, 0, 0, false};
    plan.has_spare_slots = flash_byte(&lcd->rom_->replaces_codes_);
    for (uint8_t own = lcd->own_slots_; own; own >>= 1) plan.room -= own & 1;

    uint8_t needed = count(&plan);
    if (needed > plan.room && plan.has_spare_slots) {
        plan.has_spare_slots = false;
        needed = count(&plan);
    }
    if (needed <= plan.room) return;
    uint8_t capitals = capitals_that_could_help(&plan);
    if (capitals && !shed(&plan, LCDTEXT_ACCENT_)) {
        plan.capitals = capitals;
        if (count(&plan) >= needed) {
            plan.capitals = 0;
            count(&plan);
        }
    }
    shed(&plan, LCDTEXT_ALL_);
}

uint8_t lcdtext_widen_(const lcdtext_lcd *lcd, spot spots[LCDTEXT_CELLS_]) {
    const offering *offers = lcdtext_find_offers_(lcd);
    return offers ? flash_pointer(widen_function *, &offers->widen)(lcd, spots) : 0;
}

uint8_t lcdtext_inexact(const lcdtext_lcd *lcd) {
    spot spots[LCDTEXT_CELLS_];
    uint8_t inexact = 0;
    lcdtext_plan_(lcd, spots);
    for (uint8_t at = 0; at < glass_size(lcd); at++) {
        if (spots[at].is_replaced || lcdtext_is_partial_(lcd, lcdtext_cell_shown_(lcd, at)))
            inexact++;
    }
    return (uint8_t)(inexact + lcdtext_widen_(lcd, spots));
}
