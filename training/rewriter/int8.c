/* Quantization for int8.py, as loops that a compiler vectorizes. PyTorch's are several times slower. */
#include <math.h>
#include <stdint.h>
#include <string.h>

/* Each row of bfloat16 values, times a factor for each column, with a scale of its own. */
void by_row(const uint16_t *restrict values, const float *restrict factors, int8_t *restrict whole,
            float *restrict scales, long rows, long columns) {
    float own[columns];
    for (long row = 0; row < rows; row++, values += columns, whole += columns) {
        float most = 1e-20f;
        for (long i = 0; i < columns; i++) {
            uint32_t bits = (uint32_t)values[i] << 16;
            float value;
            memcpy(&value, &bits, sizeof value);
            own[i] = value * factors[i];
            most = fmaxf(most, fabsf(own[i]));
        }
        scales[row] = most / 127;
        for (long i = 0; i < columns; i++) whole[i] = (int32_t)rintf(own[i] * (127 / most));
    }
}

/* Each column of int8 values, times a factor for each row, with a scale of its own. */
void by_column(const int8_t *restrict values, const float *restrict factors, int8_t *restrict whole,
               float *restrict scales, long rows, long columns) {
    float inverse[columns];
    for (long i = 0; i < columns; i++) scales[i] = 1e-30f;
    for (long row = 0; row < rows; row++)
        for (long i = 0; i < columns; i++)
            scales[i] = fmaxf(scales[i], fabsf(values[row * columns + i] * factors[row]));
    for (long i = 0; i < columns; i++) inverse[i] = 127 / scales[i], scales[i] /= 127;
    for (long row = 0; row < rows; row++, values += columns, whole += columns)
        for (long i = 0; i < columns; i++)
            whole[i] = (int32_t)rintf(values[i] * factors[row] * inverse[i]);
}
