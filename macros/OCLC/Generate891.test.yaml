# The records here are made up.
version: 1
macro: Generate891.bas
cases:
  - name: codes a monthly with volumes and numbers
    record: |
      =LDR  00000nas a2200000 i 4500
      =008  260101s2020\\\\xxumr\\\\\\\\\\\\\\\eng\d
      =362  0\$aVol. 3, no. 2 (Apr. 1990)-
    expect:
      status: ok
      record: |
        =LDR  00000nas a2200000 i 4500
        =008  260101s2020\\\\xxumr\\\\\\\\\\\\\\\eng\d
        =362  0\$aVol. 3, no. 2 (Apr. 1990)-
        =891  20$9853$81$av.$bno.$u12$vr$i(year)$j(month)$wm$x03
        =891  41$9863$81.1$a3$b2$i1990$j04

  - name: codes a quarterly with seasons
    record: |
      =LDR  00000nas a2200000 i 4500
      =008  260101s2020\\\\xxuqr\\\\\\\\\\\\\\\eng\d
      =362  1\$aBegan with: Volume IV, number 3 (fall 2001); ceased with: Volume 9.
    expect:
      status: ok
      record: |
        =LDR  00000nas a2200000 i 4500
        =008  260101s2020\\\\xxuqr\\\\\\\\\\\\\\\eng\d
        =362  1\$aBegan with: Volume IV, number 3 (fall 2001); ceased with: Volume 9.
        =891  20$9853$81$av.$bno.$u4$vr$i(year)$j(season)$wq$x21
        =891  41$9863$81.1$a4$b3$i2001$j23

  - name: codes an annual with dates alone
    record: |
      =LDR  00000nas a2200000 i 4500
      =008  260101s2020\\\\xxuar\\\\\\\\\\\\\\\eng\d
      =362  0\$a1999/00-
    expect:
      status: ok
      record: |
        =LDR  00000nas a2200000 i 4500
        =008  260101s2020\\\\xxuar\\\\\\\\\\\\\\\eng\d
        =362  0\$a1999/00-
        =891  20$9853$81$a(year)$wa
        =891  41$9863$81.1$a1999/2000

  - name: codes a weekly with days
    record: |
      =LDR  00000nas a2200000 i 4500
      =008  260101s2020\\\\xxuwr\\\\\\\\\\\\\\\eng\d
      =362  1\$aBegan with: No. 1 (June 30, 1934).
    expect:
      status: ok
      record: |
        =LDR  00000nas a2200000 i 4500
        =008  260101s2020\\\\xxuwr\\\\\\\\\\\\\\\eng\d
        =362  1\$aBegan with: No. 1 (June 30, 1934).
        =891  20$9853$81$ano.$i(year)$j(month)$k(day)$ww
        =891  41$9863$81.1$a1$i1934$j06$k30

  - name: starts the volume with the first issue
    record: |
      =LDR  00000nas a2200000 i 4500
      =008  260101s2020\\\\xxufr\\\\\\\\\\\\\\\eng\d
      =362  0\$aPart 1, edition 1 (July 2001)-
    expect:
      status: ok
      record: |
        =LDR  00000nas a2200000 i 4500
        =008  260101s2020\\\\xxufr\\\\\\\\\\\\\\\eng\d
        =362  0\$aPart 1, edition 1 (July 2001)-
        =891  20$9853$81$apt.$bed.$u2$vr$i(year)$j(month)$wf$x07
        =891  41$9863$81.1$a1$b1$i2001$j07

  - name: ignores a date of release
    record: |
      =LDR  00000nas a2200000 i 4500
      =008  260101s2020\\\\xxuar\\\\\\\\\\\\\\\eng\d
      =588  0\$a2013-2014, released May 28, 2015; title from caption.
    expect:
      status: ok
      record: |
        =LDR  00000nas a2200000 i 4500
        =008  260101s2020\\\\xxuar\\\\\\\\\\\\\\\eng\d
        =588  0\$a2013-2014, released May 28, 2015; title from caption.
        =891  20$9853$81$a(year)$wa
        =891  41$9863$81.1$a2013/2014

  - name: codes an ordinal
    record: |
      =LDR  00000nas a2200000 i 4500
      =008  260101s2020\\\\xxugr\\\\\\\\\\\\\\\eng\d
      =362  0\$a2nd ed. (1987)-
    expect:
      status: ok
      record: |
        =LDR  00000nas a2200000 i 4500
        =008  260101s2020\\\\xxugr\\\\\\\\\\\\\\\eng\d
        =362  0\$a2nd ed. (1987)-
        =891  20$9853$81$a+ed.$i(year)$wg
        =891  41$9863$81.1$a2$i1987

  - name: sees that numbers run on
    record: |
      =LDR  00000nas a2200000 i 4500
      =008  260101s2020\\\\xxubr\\\\\\\\\\\\\\\eng\d
      =588  0\$aVol. 5, no. 27 (Jan./Feb. 2010); title from cover.
    expect:
      status: ok
      record: |
        =LDR  00000nas a2200000 i 4500
        =008  260101s2020\\\\xxubr\\\\\\\\\\\\\\\eng\d
        =588  0\$aVol. 5, no. 27 (Jan./Feb. 2010); title from cover.
        =891  20$9853$81$av.$bno.$u6$vc$i(year)$j(month)$wb
        =891  41$9863$81.1$a5$b27$i2010$j01/02

  - name: takes the frequency from 310
    record: |
      =LDR  00000nas a2200000 i 4500
      =008  260101s2020\\\\xxuuu\\\\\\\\\\\\\\\eng\d
      =310  \\$aSemiannual
      =500  \\$aDescription based on: 15 March 1999.
    expect:
      status: ok
      record: |
        =LDR  00000nas a2200000 i 4500
        =008  260101s2020\\\\xxuuu\\\\\\\\\\\\\\\eng\d
        =310  \\$aSemiannual
        =500  \\$aDescription based on: 15 March 1999.
        =891  20$9853$81$a(year)$b(month)$c(day)$wf
        =891  41$9863$81.1$a1999$b03$c15

  - name: does not guess the issues of an irregular serial
    record: |
      =LDR  00000nas a2200000 i 4500
      =008  260101s2020\\\\xxu\x\\\\\\\\\\\\\\\eng\d
      =362  0\$aVol. 1, no. 1-
    expect:
      status: ok
      record: |
        =LDR  00000nas a2200000 i 4500
        =008  260101s2020\\\\xxu\x\\\\\\\\\\\\\\\eng\d
        =362  0\$aVol. 1, no. 1-
        =891  30$9853$81$av.$bno.$uund$vr$wx
        =891  41$9863$81.1$a1$b1

  - name: marks an unknown frequency
    record: |
      =LDR  00000nas a2200000 i 4500
      =008  260101s2020\\\\xxuuu\\\\\\\\\\\\\\\eng\d
      =362  1\$aBegan in 2007.
    expect:
      status: ok
      record: |
        =LDR  00000nas a2200000 i 4500
        =008  260101s2020\\\\xxuuu\\\\\\\\\\\\\\\eng\d
        =362  1\$aBegan in 2007.
        =891  30$9853$81$a(year)$w∎
        =891  41$9863$81.1$a2007

  - name: needs a first issue
    record: |
      =LDR  00000nas a2200000 i 4500
      =008  260101s2020\\\\xxumr\\\\\\\\\\\\\\\eng\d
      =362  1\$aCeased with: 1998.
    expect:
      status: ok
      messages:
        - No first issue was found. Give its numbering or date in 362, or in a 588 "Description based on" note.

  - name: adds nothing twice
    record: |
      =LDR  00000nas a2200000 i 4500
      =008  260101s2020\\\\xxumr\\\\\\\\\\\\\\\eng\d
      =362  0\$a1987-
      =891  20$9853$81$a(year)$wa
    expect:
      status: ok
      messages:
        - The record already has a pattern in 891. Delete those fields to generate them again.

  - name: refuses a monograph
    record: |
      =LDR  00000nam a2200000 i 4500
      =245  00$aTides.
    expect:
      status: ok
      messages:
        - This record is not for a serial (BLvl s).

  - name: refuses an authority record
    record: |
      =LDR  00000nz  a2200000n  4500
      =100  1\$aExample, Ann
    expect:
      status: ok
      messages:
        - Open a bibliographic record first.
