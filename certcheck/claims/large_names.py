"""The named lattices of rank 6 or more. A run imports them only if it meets such a rank."""

from certcheck.algebra.rings import EISENSTEIN, GAUSSIAN, HURWITZ

NAMED = (
    (GAUSSIAN, "even neighbour of I(5,1)", "2 i 0 0 0 1+i; -i 2 1-i 0 0 0; 0 1+i 2 -1 0 0; "
     "0 0 -1 2 -1 0; 0 0 0 -1 2 -1; 1-i 0 0 0 -1 0"),
    (GAUSSIAN, "Barnes-Wall", """
           4 2+2i 2+2i   2i 2+2i   2i   2i -1+i;
        2-2i    4    2 2+2i    2 2+2i  1+i   2i;
        2-2i    2    4 2+2i    2  1+i 2+2i   2i;
         -2i 2-2i 2-2i    4  1-i    2    2 2+2i;
        2-2i    2    2  1+i    4 2+2i 2+2i   2i;
         -2i 2-2i  1-i    2 2-2i    4    2 2+2i;
         -2i  1-i 2-2i    2 2-2i    2    4 2+2i;
        -1-i  -2i  -2i 2-2i  -2i 2-2i 2-2i    4"""),
    (EISENSTEIN, "Coxeter-Todd", "3 1+2w 0 0 0 1; -1-2w 2 -1 0 0 0; 0 -1 2 -1 0 0; "
     "0 0 -1 2 -1 0; 0 0 0 -1 2 0; 1 0 0 0 0 2"),
    (EISENSTEIN, "Leech", """
            6  2-2w     0  2-2w     0     0  1+2w     0     0  1+2w     0     0;
         4+2w     6  2-2w     0   1-w     0     0     0     0     0     0     0;
            0  4+2w     6     0     0     0     3     0     0   1-w     0     0;
         4+2w     0     0     6     0     0   2+w     0   1-w     0     0     0;
            0   2+w     0     0     6  2-2w     0   1-w   1-w     0     0     0;
            0     0     0     0  4+2w     6   1-w     0     0     0     0  1+2w;
        -1-2w     0     3   1-w     0   2+w     6     0     0     3   2+w     0;
            0     0     0     0   2+w     0     0     6     0     0     3 -2-4w;
            0     0     0   2+w   2+w     0     0     0     6     0     0     0;
        -1-2w     0   2+w     0     0     0     3     0     0     6     3     0;
            0     0     0     0     0     0   1-w     3     0     3     6     0;
            0     0     0     0     0 -1-2w     0  2+4w     0     0     0     6"""),
    (HURWITZ, "Leech", """
           4 2-2i    0    2  1-i    0;
        2+2i    4    2  i+j    0    0;
           0    2    4    0    0  1-j;
           2 -i-j    0    4    2    2;
         1+i    0    0    2    4    0;
           0    0  1+j    2    0    4"""),
)  # fmt: skip
