# The records here are made up.
version: 1
macro: Generate043.bas
cases:
  - name: codes headings and subdivisions, each place once
    record: |
      =LDR  00000nam a2200000 i 4500
      =650  \0$aTides$zFrance$zBrest.
      =651  \0$aCôte d'Ivoire$xRelations$zFrance.
      =650  \0$aTides$zWashington (State)
    expect:
      status: ok
      record: |
        =LDR  00000nam a2200000 i 4500
        =043  \\$ae-fr---$af-iv---$an-us-wa
        =650  \0$aTides$zFrance$zBrest.
        =651  \0$aCôte d'Ivoire$xRelations$zFrance.
        =650  \0$aTides$zWashington (State)

  - name: reads qualifiers
    record: |
      =LDR  00000nam a2200000 i 4500
      =651  \0$aAtlanta (Ga.)
      =651  \0$aTbilisi (Georgia)
      =651  \0$aDelaware River (N.Y.-Del. and N.J.)
      =651  \0$aUdine (Italy : Province)
      =651  \0$aMostar (Bosnia and Herzegovina)
    expect:
      status: ok
      record: |
        =LDR  00000nam a2200000 i 4500
        =043  \\$an-us-ga$aa-gs---$an-us-ny$an-us-de$an-us-nj$ae-it---$ae-bn---
        =651  \0$aAtlanta (Ga.)
        =651  \0$aTbilisi (Georgia)
        =651  \0$aDelaware River (N.Y.-Del. and N.J.)
        =651  \0$aUdine (Italy : Province)
        =651  \0$aMostar (Bosnia and Herzegovina)

  - name: prefers the code of a place within a country
    record: |
      =LDR  00000nam a2200000 i 4500
      =650  \0$aTides$zChina$zShanghai.
      =651  \0$aSiberia (Russia)
      =650  \0$aRivers$zRussia (Federation)$zVolga River.
    expect:
      status: ok
      record: |
        =LDR  00000nam a2200000 i 4500
        =043  \\$aa-cc-sm$ae-urs--$ae-urp--
        =650  \0$aTides$zChina$zShanghai.
        =651  \0$aSiberia (Russia)
        =650  \0$aRivers$zRussia (Federation)$zVolga River.

  - name: codes regions and inverted names
    record: |
      =LDR  00000nam a2200000 i 4500
      =651  \0$aNile River Valley.
      =651  \0$aItaly, Southern.
      =651  \0$aGreat Lakes Region (North America)
      =651  \0$aAmerica.
    expect:
      status: ok
      record: |
        =LDR  00000nam a2200000 i 4500
        =043  \\$afl-----$ae-it---$anl-----$an------$as------
        =651  \0$aNile River Valley.
        =651  \0$aItaly, Southern.
        =651  \0$aGreat Lakes Region (North America)
        =651  \0$aAmerica.

  - name: codes governments, bodies, meetings and buildings
    record: |
      =LDR  00000nam a2200000 i 4500
      =610  10$aCanada.$bNavy.
      =610  20$aTide Museum (Salem, Mass.)
      =611  20$aTide Fair$d(1990 :$cOslo, Norway)
      =650  \0$aTide Bridge (London, England)
      =650  \0$aJava (Computer program language)
    expect:
      status: ok
      record: |
        =LDR  00000nam a2200000 i 4500
        =043  \\$an-cn---$an-us-ma$ae-no---$ae-uk-en
        =610  10$aCanada.$bNavy.
        =610  20$aTide Museum (Salem, Mass.)
        =611  20$aTide Fair$d(1990 :$cOslo, Norway)
        =650  \0$aTide Bridge (London, England)
        =650  \0$aJava (Computer program language)

  - name: codes nationalities, but not languages
    record: |
      =LDR  00000nam a2200000 i 4500
      =650  \0$aArt, Mexican.
      =650  \0$aPoetry, French.
      =610  20$aUnited States Tide Academy.
    expect:
      status: ok
      record: |
        =LDR  00000nam a2200000 i 4500
        =043  \\$an-mx---$an-us---
        =650  \0$aArt, Mexican.
        =650  \0$aPoetry, French.
        =610  20$aUnited States Tide Academy.

  - name: does not take a lake or a city for the state of its name
    record: |
      =LDR  00000nam a2200000 i 4500
      =651  \0$aMichigan, Lake, Watershed.
      =651  \0$aWashington Metropolitan Area.
      =650  \0$aTides$zNew York (State)
      =651  \0$aMars (Planet)
    expect:
      status: ok
      record: |
        =LDR  00000nam a2200000 i 4500
        =043  \\$anl-----$an-us-dc$an-us-ny$azma----
        =651  \0$aMichigan, Lake, Watershed.
        =651  \0$aWashington Metropolitan Area.
        =650  \0$aTides$zNew York (State)
        =651  \0$aMars (Planet)

  - name: reads the four thesauri and no others
    record: |
      =LDR  00000nam a2200000 i 4500
      =650  \1$aTides$zPeru.
      =651  \2$aRepublic of Korea.
      =651  \5$aNova Scotia.
      =651  \6$aJapon.
      =651  \7$aChile.$2fast
    expect:
      status: ok
      record: |
        =LDR  00000nam a2200000 i 4500
        =043  \\$as-pe---$aa-ko---$an-cn-ns
        =650  \1$aTides$zPeru.
        =651  \2$aRepublic of Korea.
        =651  \5$aNova Scotia.
        =651  \6$aJapon.
        =651  \7$aChile.$2fast

  - name: reads the romanized heading of a pair
    record: |
      =LDR  00000nam a2200000 i 4500
      =651  \0$6880-01$aMoscow (Russia)
      =880  \0$6651-01/(N$aМосква (Россия)
    expect:
      status: ok
      record: |
        =LDR  00000nam a2200000 i 4500
        =043  \\$ae-ru---
        =651  \0$6880-01$aMoscow (Russia)
        =880  \0$6651-01/(N$aМосква (Россия)

  - name: keeps the codes that are there
    record: |
      =LDR  00000nam a2200000 i 4500
      =043  \\$ae-fr---
      =651  \0$aSpain.
    expect:
      status: ok
      record: |
        =LDR  00000nam a2200000 i 4500
        =043  \\$ae-fr---$ae-sp---
        =651  \0$aSpain.

  - name: changes nothing the second time
    record: |
      =LDR  00000nam a2200000 i 4500
      =043  \\$ae-sp---
      =651  \0$aSpain.
    expect:
      status: ok
      messages:
        - Field 043 already has the codes for these headings.

  - name: names a place that it does not know
    record: |
      =LDR  00000nam a2200000 i 4500
      =651  \0$aAtlantis.
      =650  \0$aTides$zMalta.
    expect:
      status: ok
      messages:
        - |-
          No code is known for:
          Atlantis
      record: |
        =LDR  00000nam a2200000 i 4500
        =043  \\$ae-mm---
        =651  \0$aAtlantis.
        =650  \0$aTides$zMalta.

  - name: says when there is no place
    record: |
      =LDR  00000nam a2200000 i 4500
      =650  \0$aStudents$zForeign countries.
    expect:
      status: ok
      messages:
        - The headings name no place.

  - name: takes a library's own table first
    record: |
      =LDR  00000nam a2200000 i 4500
      =651  \0$aAtlantis.
    files:
      C:\Users\Cataloger\AppData\Roaming\OCLC\Connex\Macros\GeographicAreas.tsv: |
        # Ours
        atlantis	ln
    expect:
      status: ok
      record: |
        =LDR  00000nam a2200000 i 4500
        =043  \\$aln-----
        =651  \0$aAtlantis.

  - name: codes an authority heading
    record: |
      =LDR  00000nz  a2200000n  4500
      =151  \\$aNorwalk (Conn.)
    expect:
      status: ok
      record: |
        =LDR  00000nz  a2200000n  4500
        =043  \\$an-us-ct
        =151  \\$aNorwalk (Conn.)

  - name: falls back on the 781
    record: |
      =LDR  00000nz  a2200000n  4500
      =151  \\$aTide Trail
      =781  \0$zOregon$zTide Trail
    expect:
      status: ok
      record: |
        =LDR  00000nz  a2200000n  4500
        =043  \\$an-us-or
        =151  \\$aTide Trail
        =781  \0$zOregon$zTide Trail

  - name: needs a record
    expect:
      status: ok
      messages:
        - Open a bibliographic or an authority record first.
