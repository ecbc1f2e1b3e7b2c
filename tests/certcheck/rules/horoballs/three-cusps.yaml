# The Gaussian diag(1, 5, -1), in a frame. Its cusps have the ideals 1, 2+i and 2-i.
format: 1
statement: three-cusps

lattices:
  framed:
    ring: gaussian
    gram:
      - [5, 0, 0]
      - [0, 1, -1]
      - [0, -1, 0]

steps:
  - id: products
    rule: products
    lattice: framed
    generators:
      t1:
        - [1, -1-i, 0]
        - [0, 1, 0]
        - [-5+5i, 5, 1]
      t3:
        - [1, 0, 0]
        - [0, 1, 0]
        - [0, -i, 1]
      p2:
        - [i, 0, 0]
        - [0, 1, 0]
        - [0, 0, 1]
      g1:
        - [-6, 3i, i]
        - [5i, 2, 1]
        - [20i, 12, 3]
      t5:
        - [-4-5i, 1+i, 2]
        - [-10-10i, 2+3i, 5-i]
        - [-5-15i, 1+3i, 5+2i]
      p5:
        - [1, 0, 0]
        - [0, i, 1-i]
        - [0, 0, 1]
      g6:
        - [i, 0, 0]
        - [0, -1, 1+i]
        - [0, 0, i]
    words:
      g12: [g6^-1]
      p1: [p2^2]
      p4: [p5^2]
      g5: [p4^-1, p1^-1]
      t2: [p2, t1, p2^-1]
      p7: [g6^-1, p4, g6]
      p8: [g6^-1, p5, g6]
      g11: [p7^-1, p8^-1, p1^-1]
      p6: [g12^-1, g11, p1, p5^-1]
      g2: [p2, p6, t3]
      p9: [g6^-1, p6, g6]
      p3: [p6, p5, p4, p1^-1, p2^-1]
      g8: [p4^-1, t5, p2^-1, t3, t1^-1, g11^-1, p7^-1]
      g14: [p8^-1, p1^-1, p2^-1, t3^-1, t2, g5^-1, p5^-1]
      g10: [p7, g11, t1, p9^3, p7, g8^-1]
      t7: [g11, t3, p1, p4^-1, g10^-1]
      t8: [g11, p2, p1, g2^-1, g1^-1, t2^-1, t1^-1, t3^-11, p2, p1]
      t9: [t8, p8, t7^-1, p8^-1]
      g4: [g10^-1, p7^-1, t8, t7, t9^-1]
      g3: [p5, p4, g5, t3, g1, t3^9, t1^-1, t2^-1, p2, g11^-1, t7, t9]
      g9: [g3^-1, p6, p4]
      t4: [p4, g5, p1^-1, p3^-1, t3^-1, g1^-1, t3^11, t1^-1, t2^-1, g11^-1, p7^-1, g9]
      t6: [p5, t4, p5^-1, t5^-1]
      g13: [g10, t6^-1, p5, p4, p1^-1]
      g7: [p4^-1, p5^-1, g6, p8, g13, p1^-1, t3^-1]

  - id: horoballs
    rule: horoballs
    from: [products]
    cusps:
      s1:
        frame:
          - [1, 0, 0]
          - [0, 1, 0]
          - [0, 0, 1]
        weight: 1
        translations: [t1, t2, t3]
        balls:
          - [g1, s1]
          - [t3^-5, t1, g1, s1]
          - [t3^5, t2, g1, s1]
          - [t3^10, t1, t2, g1, s1]
          - [g2, s1]
          - [t3, g2, s1]
          - [s2]
          - [p2, p1, s2]
          - [p2, s2]
          - [p1, s2]
          - [s3]
          - [p2, p1, s3]
          - [p2, s3]
          - [p1, s3]
          - [t3^-6, t1, g1, s1]
          - [t3^-1, g1, s1]
          - [t3^9, t1, t2, g1, s1]
          - [t3^4, t2, g1, s1]
          - [t3^6, t2, g1, s1]
          - [t3^11, t1, t2, g1, s1]
          - [t3, g1, s1]
          - [t3^-4, t1, g1, s1]
          - [t3^-1, p2, p1, s3]
          - [t3^-1, s3]
          - [t3^-1, p1, s3]
          - [t3^-1, p2, s3]
          - [t3, p2, p1, s2]
          - [t3, s2]
          - [t3, p1, s2]
          - [t3, p2, s2]
          - [t3^-1, p2, p1, s2]
          - [t3^-1, p1, s2]
          - [t3^-1, s2]
          - [t3^-1, p2, s2]
          - [t3^-1, t2^-1, s2]
          - [t3^-1, t1, p2, s2]
          - [t3^-1, t1^-1, p2, p1, s2]
          - [t3^-1, t2, p1, s2]
          - [t3, p2, s3]
          - [t3, p1, s3]
          - [t3, s3]
          - [t3, p2, p1, s3]
          - [t3, t1^-1, p1, s3]
          - [t3, t2^-1, p2, p1, s3]
          - [t3, t2, p2, s3]
          - [t3, t1, s3]
          - [t2^-1, s2]
          - [t1^-1, p2, p1, s2]
        tree:
          [abbbaacab0 c15 0 0 a0 bc0 20 0 ca0 b20 c0 a0 20 ab20 c0 20 20 caab20 c25 20 cb20 20 12,
           12 ac12 a12 12 ab34 c12 9 ccba34 9 9 9 9 aacba15 c15 0 15 b0 a15 cb15 15 0 ca25 c25 0,
           b29 c0 29 caac25 ab0 0 31 31 12 a12 c12 9 cabcb8 8 8 bcaa42 10 10 8 c10 ac10 ab47 10 8,
           8 abc4 bc8 ba0 4 8 4 4 4 abcba15 ba0 0 8 8 baa15 29 29 aa15 15 40 c8 b8 8 abcacab0 5,
           12 12 5 5 5 5 aabcb10 bca18 18 10 a18 c23 18 bbccab8 36 8 8 8 a36 c10 8 c10 b10 10,
           bcba18 c2 b18 2 2 b18 a18 c2 18 ca2 b2 c17 2 abc2 18 2 2 bcb10 b33 c23 b33 a2 2 bc10 8,
           10 bcbc23 2 23 a27 c2 27 cabc17 2 17 17 a2 bca17 17 2 17 cbab4 c4 ac6 ab4 2 6 4 4 aca6,
           6 6 acb11 b11 44 6 c11 b6 c11 b6 a6 11 bab5 cb5 cb10 a2 5 10 5 5 acabab2 2 6 17 6 ab27,
           b27 17 b41 b17 17 c6 a6 6 bacbaac12 bc12 ba12 46 9 9 cbb43 12 12 9 ca9 9 9 a4 bc4 a4,
           c9 a9 b1 4 4 bac9 a9 9 ca9 b14 a9 b1 1 abb14 14 38 bb14 28 28 a5 bcbcba5 1 13 13 5 5 5,
           abbca14 b14 c14 1 ab14 ca14 14 1 1 cb24 c24 1 ac1 28 28 cbbc24 ba1 1 30 30 13 b13 c13,
           7 bbcabc14 1 1 1 a1 b1 c1 21 cb1 ac1 b1 21 21 bac1 21 21 21 cbbac24 21 21 ca21 21 13,
           13 bc13 b13 13 bac13 7 35 cca7 b35 7 7 7 bcaa4 b4 c4 b4 c7 b7 a4 3 bbc13 a7 c13 a7 b13,
           7 ca13 a13 45 7 cb7 7 7 aa5 b5 ca5 ca11 b5 3 11 5 bc7 b7 7 cb7 ab7 a3 3 16 ba39 a16 16,
           a26 a26 16 baca11 a32 c22 a32 b3 3 ac11 6 11 acac22 3 22 bc3 26 26 cb16 ac16 3 16,
           bacb16 16 3 16 3 aca11 acb19 19 11 bc22 19 19 aaccb6 a6 37 6 6 bc11 6 37 c11 a11 11,
           acabc3 a19 3 19 3 a19 bc3 19 19 ca3 bc16 3 3 ab3 c3 19 3]
      s2:
        frame:
          - [0, 1, 0]
          - [0, 0, 1]
          - [1, 2+i, 2+i]
        weight: 9/4
        translations: [t4, t5, t6]
        balls:
          - [g3, s3]
          - [g4, s3]
          - [t6^2, t5, g4, s3]
          - [t6^-1, t4, g4, s3]
          - [t6^3, t4, t5, g4, s3]
          - [g5, s1]
          - [t6^-1, g3, s3]
          - [p5, p4, g5, s1]
          - [p4, g5, s1]
          - [t6^-1, t5^-1, p5, p4, g5, s1]
          - [t4, g5, s1]
          - [g6, s3]
          - [p5, g5, s1]
          - [t4^-1, p4, g5, s1]
          - [t6, t5, p5, g5, s1]
          - [t4, g4, s3]
          - [t6, g4, s3]
          - [t6^3, t5, g4, s3]
          - [t6^4, t4, t5, g4, s3]
          - [t5^-1, p5, p4, g5, s1]
          - [t6^2, t5, p5, g5, s1]
          - [t6, t4^-1, p4, g5, s1]
          - [t6, t4, g5, s1]
          - [g7, s1]
          - [p4, g7, s1]
          - [t6^-1, g4, s3]
          - [t6, t5, g4, s3]
          - [p5, p4, g7, s1]
          - [p5, g7, s1]
          - [t6, p4, g7, s1]
          - [t6, g7, s1]
          - [t6^-1, t5^-1, p4, g7, s1]
          - [t6, t5, g7, s1]
          - [t6^-2, t4, g4, s3]
          - [t6^2, t4, t5, g4, s3]
          - [t4^-1, p5, g7, s1]
          - [t4, p5, p4, g7, s1]
          - [g8, s3]
          - [t6, p5, p4, g7, s1]
          - [t6^3, t4, t5, g8, s3]
          - [t6, p5, g7, s1]
        tree:
          [cababcab1 27 1 a1 bc1 c1 12 1 cbca13 b13 13 27 cabcb13 ca25 6 a13 13 13 acba25 2 25,
           bcb13 c2 13 13 ac25 b13 2 2 bc2 c2 13 2 c6 ba13 13 a2 2 cb13 ab5 ca5 2 5 a13 11 5 bc5,
           1 5 bca1 bc1 a1 cba1 bc1 9 1 1 12 a1 c1 b1 1 caba1 12 1 12 12 ccc6 cab27 6 6 ab1 11 11,
           11 c11 5 abcbac2 bcabac2 5 2 2 2 5 2 bc2 a2 2 2 2 cb5 ab5 2 2 5 ca2 c24 2 abc2 c2 5 2,
           2 ccbc6 cab6 24 6 a24 11 bcaa14 6 6 a14 ab14 14 b4 4 a14 aca14 cb6 26 b14 14 14 bac4,
           c4 14 4 cab4 26 26 aca14 c4 14 14 b4 c26 a14 4 ab11 24 b11 ca14 bb11 14 a7 cb4 7 7 7,
           bc11 5 ac7 2 7 baccbbaabca1 b33 1 abc1 a1 9 1 cac1 9 9 9 a1 c1 c1 9 cacb33 6 b9 9 9 9,
           9 ca6 a6 9 aab1 1 b9 9 9 c6 ca6 b23 6 a11 23 abcabacb9 1 9 9 b9 11 9 12 11 b23 11 ba12,
           c12 3 c11 8 bcac23 3 3 a3 b3 c3 c3 8 cb3 ab3 c3 a3 3 c3 b3 ca3 b3 a3 c3 10 8 cba3 b3 8,
           8 8 abccc6 ca6 b6 28 a11 b11 4 11 c11 8 cabac4 b4 4 4 c4 acb4 ab4 c4 7 4 7 4 4 ca7 b4,
           a7 4 7 bcbcac6 ba3 3 a10 10 bab3 c3 c3 10 cb3 a3 34 ba3 c3 b3 10 cbc3 10 10 10 cbca6,
           34 a10 10 10 10 cbaa11 10 bca3 10 10 10 10 8 cab10 10 10 28 b8 c8 4 ca4 b28 4 ab4 c4,
           c4 7 4 abacabcba1 12 1 12 1 12 bcaa12 12 c12 b31 0 abac37 38 31 21 b16 a21 0 acab1 1 0,
           abc12 b21 21 b1 1 bc0 b21 0 0 0 cc12 bbba9 16 0 0 0 bbaca16 16 16 16 0 0 abcc5 aab17 5,
           0 0 ab17 cb17 17 17 0 cb5 caa5 2 2 5 cbc5 a35 0 b5 5 aa29 cb17 20 29 bab17 20 0 20,
           cbc5 0 ab5 2 b5 2 b0 b0 cb0 a2 2 bac0 a20 0 0 ac5 a20 20 a2 2 bacbab3 8 b3 8 c8 0,
           bbcba16 3 0 baa16 3 c8 a19 19 a0 c0 a0 19 0 0 bcbca3 a3 8 8 8 cbb8 8 c8 a0 36 ab19 a0,
           b19 15 acb19 15 30 30 cc8 a0 a0 b10 15 a0 bcb15 15 15 15 acc7 b0 b0 b0 a18 7 b0 b0 a18,
           ca18 18 18 ca7 b4 cb4 a7 4 7 ba0 ca0 b15 4 ab0 c0 b0 22 bb15 4 c7 b22 22 cac7 b0 32 a7,
           7 aba0 22 18 b22 a32 c39 40]
      s3:
        frame:
          - [0, 1, 0]
          - [0, 0, 1]
          - [1, 2-i, 2-i]
        weight: 9/4
        translations: [t7, t8, t9]
        balls:
          - [g9, s2]
          - [g10, s2]
          - [t7, g10, s2]
          - [t9, t8, g10, s2]
          - [t9^3, t7, t8, g10, s2]
          - [g11, s1]
          - [t9, g9, s2]
          - [p8, p7, g11, s1]
          - [p7, g11, s1]
          - [t9^-1, t7^-1, g11, s1]
          - [t8, p8, p7, g11, s1]
          - [g12, s2]
          - [p8, g11, s1]
          - [t8^-1, p8, g11, s1]
          - [t9, t7, p7, g11, s1]
          - [t9^-1, g10, s2]
          - [t8, g10, s2]
          - [t9^2, t7, t8, g10, s2]
          - [t9^-1, t7, g10, s2]
          - [t9^-1, t8, p8, p7, g11, s1]
          - [t9^-1, t8^-1, p8, g11, s1]
          - [t9^-2, t7^-1, g11, s1]
          - [t7, p7, g11, s1]
          - [g13, s1]
          - [p7, g13, s1]
          - [t9, g10, s2]
          - [t9, t7, g10, s2]
          - [p8, p7, g13, s1]
          - [p8, g13, s1]
          - [t8^-1, p7, g13, s1]
          - [t9^-1, g13, s1]
          - [t9^-1, p7, g13, s1]
          - [t8, g13, s1]
          - [t9^2, t8, g10, s2]
          - [t9^4, t7, t8, g10, s2]
          - [t9, t7, p8, p7, g13, s1]
          - [t9^-1, t7^-1, p8, g13, s1]
          - [t9^-1, p8, p7, g13, s1]
          - [t9, t8, g14, s2]
          - [t7, g14, s2]
        tree:
          [cababccaa30 c30 b20 15 b20 ab20 15 0 bb8 8 ca36 0 8 bc8 aa8 1 1 8 cabc15 b15 15 15 0,
           caab9 15 0 0 8 cbbcbaca20 20 8 a1 1 aca20 0 0 0 ba1 1 0 0 0 bab1 8 b1 8 c0 8,
           acbacabb15 3 cb21 21 12 b0 cb0 21 0 ab15 3 0 0 cab21 ac37 38 32 ba21 0 16 aa12 12 cb0,
           32 12 ab3 c12 b3 a3 12 12 cb0 b0 ac16 a16 16 16 cb0 b0 b0 a10 16 12 bacbba18 c18 a18,
           18 0 0 cbbba18 7 0 0 0 7 cbcab18 a0 22 ba29 c29 39 22 acb29 0 7 a7 7 a0 cabcb22 0 0 0,
           bcb22 22 7 b2 2 a0 b2 2 a7 bc7 ba7 2 2 2 acb0 b0 cba0 ca0 19 0 aa16 4 ca19 19 5 b0 a16,
           4 bc0 5 ab5 4 b5 4 bca0 b17 c17 b17 17 ca0 a0 b17 5 5 ccaba0 b17 19 19 ac31 b17 19 31,
           bca0 35 5 b5 5 b5 c5 a4 a4 5 ababcab1 cc8 1 1 1 a1 c1 23 cc8 bab1 8 1 8 b1 acb1 c8 ab1,
           ac9 1 1 1 1 b1 ca1 1 1 cbac1 7 7 c8 11 cab23 11 bc7 a13 ba7 c7 b7 2 b13 11 11 bba13,
           ac13 a13 cb13 13 b25 6 bcac13 a13 c13 2 bca13 2 25 2 ab25 2 25 acc13 2 2 2 ca13 ab13,
           13 b2 2 aa13 6 6 cca23 11 ab23 6 6 6 abcb8 c3 8 bcc8 babc9 a9 1 9 a9 11 9 abacbacb1 9,
           1 1 c9 bc9 1 9 b1 a33 1 b1 cc9 1 1 c9 bca9 9 a33 6 9 cba1 1 a9 9 6 c27 a9 b9 9 ca3 b3,
           cc12 3 3 ab27 3 3 bcc8 11 c11 ccab11 3 11 ab6 27 6 6 cc12 ab3 a3 12 12 a3 ba3 cb3 3 3,
           ca3 c12 b3 a3 b3 c10 3 3 babcc7 a7 ba7 2 2 abcac7 babc7 2 2 2 2 2 2 acb2 2 2 2 2 cc5,
           11 c11 cca11 b2 11 a6 b28 6 6 bcabcc7 2 2 2 2 a2 b2 28 cbc2 5 5 bc28 ab14 14 14 cc5,
           b14 aa11 14 b5 c5 a4 5 acba14 14 a4 4 6 bc14 b14 ca14 14 a6 26 abcc14 4 4 4 cbc14 b14,
           c14 4 a4 cb14 4 26 ba4 26 26 acbc5 11 a12 c4 12 cab11 c12 abb11 10 ac10 b3 10 10 10,
           b11 24 bcca11 24 a6 b6 24 6 bcaab3 3 b10 10 10 a6 a6 10 aaba3 cc10 3 3 cab3 ca3 10 3,
           c10 ac10 3 10 a3 b3 34 c10 acb10 10 b6 34 10 10 bcc5 b5 a4 b5 4 babca4 4 4 4 cbc5 a4,
           ba4 c5 4 4 4 4 4 ca4 bcc5 4 4 4 ac4 24 4]

  - id: count
    rule: aut-cusp-count
    from: [horoballs]

conclusions: [count]
