/* What the ROM offers a letter that gets no glyph, beside its stand-ins: a code that is only
 * inferred, or a likeness such as 4 for Ч and bI for Ы. */
#ifndef LCDTEXT_OFFERS_H
#define LCDTEXT_OFFERS_H

#include "plan.h"

/* A letter that has no shape left, and the best code for it. */
typedef struct offer {
    uint16_t drawn, letter; /* What the cell holds, and the step of its chain. */
    bool has_near_step;     /* The next step is better than a hint. */
    uint8_t code, loss;
} offer;

/* Fills in the code and the loss, if there is an offer. */
typedef bool find_function(const lcdtext_lcd *lcd, offer *made);

/* Gives a second cell to each letter whose spot shows its left half. Returns how many those are. */
typedef uint8_t widen_function(const lcdtext_lcd *lcd, spot *spots);

typedef struct lcdtext_offering_ {
    find_function *find;
    widen_function *widen;
} offering;

#endif
