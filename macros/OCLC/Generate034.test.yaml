# The records here are made up.
version: 1
macro: Generate034.bas
cases:
  - name: codes a ratio and coordinates
    record: |
      =LDR  00000nem a2200000 i 4500
      =255  \\$aScale 1:24,000 ;$bpolyconic projection$c(W 78°52ʹ30ʺ--W 78°45ʹ/N 38°07ʹ30ʺ--N 38°).
    expect:
      status: ok
      record: |
        =LDR  00000nem a2200000 i 4500
        =034  1\$aa$b24000$dW0785230$eW0784500$fN0380730$gN0380000
        =255  \\$aScale 1:24,000 ;$bpolyconic projection$c(W 78°52ʹ30ʺ--W 78°45ʹ/N 38°07ʹ30ʺ--N 38°).

  - name: reads other signs, dashes and separators
    record: |
      =LDR  00000nem a2200000 i 4500
      =255  \\$aScale [ca. 1:1 250 000]. 1 in. = 20 miles$c(E 170⁰05′–W 8°/N 0°–S 9°30'15").
    expect:
      status: ok
      record: |
        =LDR  00000nem a2200000 i 4500
        =034  1\$aa$b1250000$dE1700500$eW0080000$fN0000000$gS0093015
        =255  \\$aScale [ca. 1:1 250 000]. 1 in. = 20 miles$c(E 170⁰05′–W 8°/N 0°–S 9°30'15").

  - name: codes decimal degrees
    record: |
      =LDR  00000nem a2200000 i 4500
      =255  \\$aScale not given$c(W 95.15°--W 74.35°/N 56.85°--N 41.73°).
    expect:
      status: ok
      record: |
        =LDR  00000nem a2200000 i 4500
        =034  0\$aa$dW095.150000$eW074.350000$fN056.850000$gN041.730000
        =255  \\$aScale not given$c(W 95.15°--W 74.35°/N 56.85°--N 41.73°).

  - name: repeats a center point
    record: |
      =LDR  00000nem a2200000 i 4500
      =255  \\$aScale 1:5,000$c(W 95°05ʹ/N 30°03ʹ).
    expect:
      status: ok
      record: |
        =LDR  00000nem a2200000 i 4500
        =034  1\$aa$b5000$dW0950500$eW0950500$fN0300300$gN0300300
        =255  \\$aScale 1:5,000$c(W 95°05ʹ/N 30°03ʹ).

  - name: codes a range with its larger scale first
    record: |
      =LDR  00000nem a2200000 i 4500
      =255  \\$aScale 1:25,000-1:15,000.
    expect:
      status: ok
      record: |
        =LDR  00000nem a2200000 i 4500
        =034  3\$aa$b15000$b25000
        =255  \\$aScale 1:25,000-1:15,000.

  - name: codes a vertical scale
    record: |
      =LDR  00000nem a2200000 i 4500
      =255  \\$aScale 1:250,000. Vertical scale 1:25,000.
    expect:
      status: ok
      record: |
        =LDR  00000nem a2200000 i 4500
        =034  1\$aa$b250000$c25000
        =255  \\$aScale 1:250,000. Vertical scale 1:25,000.

  - name: ignores vertical exaggeration and a wrong scale
    record: |
      =LDR  00000nem a2200000 i 4500
      =255  \\$aScale 1:2,500 [i.e. 1:25,000]. Vertical exaggeration 1:5.
    expect:
      status: ok
      record: |
        =LDR  00000nem a2200000 i 4500
        =034  1\$aa$b25000
        =255  \\$aScale 1:2,500 [i.e. 1:25,000]. Vertical exaggeration 1:5.

  - name: gives two scales a field each
    record: |
      =LDR  00000nem a2200000 i 4500
      =255  \\$aScale 1:50,000 and 1:100,000.
    expect:
      status: ok
      record: |
        =LDR  00000nem a2200000 i 4500
        =034  1\$aa$b50000
        =034  1\$aa$b100000
        =255  \\$aScale 1:50,000 and 1:100,000.

  - name: codes each 255
    record: |
      =LDR  00000nem a2200000 i 4500
      =255  \\$aScales differ.
      =255  \\$aScale 1:63,360 (W 3°--W 2°/N 54°--N 53°).
    expect:
      status: ok
      record: |
        =LDR  00000nem a2200000 i 4500
        =034  0\$aa
        =034  1\$aa$b63360$dW0030000$eW0020000$fN0540000$gN0530000
        =255  \\$aScales differ.
        =255  \\$aScale 1:63,360 (W 3°--W 2°/N 54°--N 53°).

  - name: codes a celestial chart
    record: |
      =LDR  00000nem a2200000 i 4500
      =255  \\$aScale 88 mm per 1°$d(RA 16 hr. 30 min. to 19 hr./Decl. -16° to -49° ;$eeq. 1950, epoch 1948).
    expect:
      status: ok
      record: |
        =LDR  00000nem a2200000 i 4500
        =034  1\$ab$h0088$jS0160000$kS0490000$m163000$n190000$p1950
        =255  \\$aScale 88 mm per 1°$d(RA 16 hr. 30 min. to 19 hr./Decl. -16° to -49° ;$eeq. 1950, epoch 1948).

  - name: leaves out a zone that it cannot read
    record: |
      =LDR  00000nem a2200000 i 4500
      =255  \\$aScale not given$d(Zones +90° to +81°).
    expect:
      status: ok
      messages:
        - |-
          The zone in 255 $d cannot be read, so it was left out.
          Coordinates go west--east/north--south, each with its hemisphere, then degrees, minutes and seconds.
      record: |
        =LDR  00000nem a2200000 i 4500
        =034  0\$aa
        =255  \\$aScale not given$d(Zones +90° to +81°).

  - name: leaves out impossible coordinates
    record: |
      =LDR  00000nem a2200000 i 4500
      =255  \\$aScale 1:24,000$c(W 78°75ʹ--W 78°/N 38°--N 37°).
    expect:
      status: ok
      messages:
        - |-
          The west limit in 255 $c cannot be read, so the coordinates were left out.
          Coordinates go west--east/north--south, each with its hemisphere, then degrees, minutes and seconds.
      record: |
        =LDR  00000nem a2200000 i 4500
        =034  1\$aa$b24000
        =255  \\$aScale 1:24,000$c(W 78°75ʹ--W 78°/N 38°--N 37°).

  - name: codes a pair in two scripts once
    record: |
      =LDR  00000nem a2200000 i 4500
      =255  \\$6880-01$aScale 1:10,000.
      =880  \\$6255-01/(N$aМасштаб 1:10 000.
    expect:
      status: ok
      record: |
        =LDR  00000nem a2200000 i 4500
        =034  1\$aa$b10000
        =255  \\$6880-01$aScale 1:10,000.
        =880  \\$6255-01/(N$aМасштаб 1:10 000.

  - name: changes nothing the second time
    record: |
      =LDR  00000nem a2200000 i 4500
      =034  1\$aa$b24000
      =255  \\$aScale 1:24,000.
    expect:
      status: ok
      messages:
        - Field 034 already agrees with field 255.

  - name: replaces a different 034 when told to
    record: |
      =LDR  00000nem a2200000 i 4500
      =034  1\$aa$b2400
      =255  \\$aScale 1:24,000.
    answers:
      - {button: "Yes"}
    expect:
      status: ok
      messages:
        - |-
          Replace
          0341 a $b 2400
          with
          0341 a $b 24000?
      record: |
        =LDR  00000nem a2200000 i 4500
        =034  1\$aa$b24000
        =255  \\$aScale 1:24,000.

  - name: keeps a different 034 by default
    record: |
      =LDR  00000nem a2200000 i 4500
      =034  1\$aa$b2400
      =255  \\$aScale 1:24,000.
    defaults: true
    expect:
      status: ok
      messages:
        - |-
          Replace
          0341 a $b 2400
          with
          0341 a $b 24000?

  - name: lets longitudes on another planet pass 180 degrees
    record: |
      =LDR  00000nem a2200000 i 4500
      =255  \\$aScale 1:5,000,000$c(E 300°--E 330°/N 25°--0°).
      =651  \0$aVenus (Planet)$vMaps.
    expect:
      status: ok
      record: |
        =LDR  00000nem a2200000 i 4500
        =034  1\$aa$b5000000$dE3000000$eE3300000$fN0250000$gN0000000$zVenus
        =255  \\$aScale 1:5,000,000$c(E 300°--E 330°/N 25°--0°).
        =651  \0$aVenus (Planet)$vMaps.

  - name: needs a 255
    record: |
      =LDR  00000nem a2200000 i 4500
      =245  00$aTides.
    expect:
      status: ok
      messages:
        - The record has no field 255 to code.

  - name: refuses an authority record
    record: |
      =LDR  00000nz  a2200000n  4500
      =100  1\$aExample, Ann
    expect:
      status: ok
      messages:
        - Open a bibliographic record first.
