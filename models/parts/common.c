#include "models/parts/common.h"

const code_row standby_by_s0_s1[] = {
    {CODE(0, 0), ROWS_FROM(1)},
    {CODE(0, 1), ROWS_FROM(6)},
    {CODE(1, 0), ROWS_FROM(5)},
    {CODE(1, 1), ROWS_FROM(1)},
};

/* By K0, K1. */
const code_row two_shared_key_rows[] = {
    {CODE(0, 0), ROWS_FROM(1)},
    {CODE(0, 1), ROWS_FROM(2)},
    {CODE(1, 0), ROWS_FROM(3)},
    {CODE(1, 1), ROWS_FROM(3)},
};

/* By P0 to P2. */
const code_row four_ports[] = {
    {CODE(0, 0, 0), 0}, {CODE(0, 0, 1), 1}, {CODE(0, 1, 0), 2},
    {CODE(0, 1, 1), 3}, {CODE(1, 0, 0), 4},
};

const code_row ports_by_p0_p1[] = {
    {CODE(0, 0), 0},
    {CODE(0, 1), 2},
    {CODE(1, 0), 3},
    {CODE(1, 1), 4},
};

/* By PF0 to PF3. */
const code_row pwm_periods[] = {
    {CODE(0, 0, 0, 0), 1536}, {CODE(1, 0, 0, 0), 1408}, {CODE(0, 1, 0, 0), 1280},
    {CODE(1, 1, 0, 0), 1152}, {CODE(0, 0, 1, 0), 1024}, {CODE(1, 0, 1, 0), 896},
    {CODE(0, 1, 1, 0), 768},  {CODE(1, 1, 1, 0), 640},  {CODE(0, 0, 0, 1), 512},
    {CODE(1, 0, 0, 1), 384},  {CODE(0, 1, 0, 1), 256},
};
