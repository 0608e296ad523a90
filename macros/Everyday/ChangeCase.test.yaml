# The records here are made up.
version: 1
macro: ChangeCase.bas
defaults: true
cursor: 1,6
cases:
  - name: gives the subfield at the cursor sentence case
    record: |
      =LDR  00000nam a2200000 i 4500
      =008  260101s2020\\\\xxu\\\\\\\\\\\\\\\\\eng\d
      =245  14$aTHE TIDES OF A CAFÉ :$bWHAT I SAW. A LOG /$cBY ANN O'DEA.
    expect:
      status: ok
      record: |
        =LDR  00000nam a2200000 i 4500
        =008  260101s2020\\\\xxu\\\\\\\\\\\\\\\\\eng\d
        =245  14$aThe tides of a café :$bWHAT I SAW. A LOG /$cBY ANN O'DEA.

  - name: goes on with the sentence in other title information
    record: |
      =LDR  00000nam a2200000 i 4500
      =008  260101s2020\\\\xxu\\\\\\\\\\\\\\\\\eng\d
      =245  14$aTHE TIDES OF A CAFÉ :$bWHAT I SAW. A LOG /$cBY ANN O'DEA.
    cursor: 245:36
    expect:
      status: ok
      record: |
        =LDR  00000nam a2200000 i 4500
        =008  260101s2020\\\\xxu\\\\\\\\\\\\\\\\\eng\d
        =245  14$aTHE TIDES OF A CAFÉ :$bwhat I saw. A log /$cBY ANN O'DEA.

  - name: gives the whole field title case
    record: |
      =LDR  00000nam a2200000 i 4500
      =008  260101s2020\\\\xxu\\\\\\\\\\\\\\\\\eng\d
      =245  14$aTHE TIDES OF A CAFÉ :$bWHAT I SAW. A LOG /$cBY ANN O'DEA.
    answers:
      - {set: {Style: 1, Scope: 2}}
    expect:
      status: ok
      record: |
        =LDR  00000nam a2200000 i 4500
        =008  260101s2020\\\\xxu\\\\\\\\\\\\\\\\\eng\d
        =245  14$aThe Tides of a Café :$bWhat I Saw. A Log /$cby Ann O'Dea.

  - name: changes only the selection
    record: |
      =LDR  00000nam a2200000 i 4500
      =245  00$aTides of the north sea
    cursor:
    select: 1,19-1,27
    answers:
      - {set: {Style: 1}}
    expect:
      status: ok
      record: |
        =LDR  00000nam a2200000 i 4500
        =245  00$aTides of the North Sea

  - name: leaves subfield codes, sources and addresses alone
    record: |
      =LDR  00000nam a2200000 i 4500
      =650  \7$aŁódź œuvres$xhistory.$2fast$0http://example.org/a
    answers:
      - {set: {Style: 2, Scope: 2}}
    expect:
      status: ok
      record: |
        =LDR  00000nam a2200000 i 4500
        =650  \7$aŁÓDŹ ŒUVRES$xHISTORY.$2fast$0http://example.org/a

  - name: keeps a precomposed letter
    record: |
      =LDR  00000nam a2200000 i 4500
      =245  00$acafé à Nîmes
    precomposed: true
    answers:
      - {set: {Style: 2}}
    expect:
      status: ok
      record: |
        =LDR  00000nam a2200000 i 4500
        =245  00$aCAFÉ À NÎMES

  - name: leaves a field that is already so as it was
    record: |
      =LDR  00000nam a2200000 i 4500
      =245  00$aCafé
    expect:
      status: ok

  - name: knows Cyrillic
    record: |
      =LDR  00000nam a2200000 i 4500
      =245  00$aВОЙНА И МИР. ЁЛКА
    expect:
      status: ok
      record: |
        =LDR  00000nam a2200000 i 4500
        =245  00$aВойна и мир. Ёлка

  - name: knows accented Greek, and skips a leading ayn
    record: |
      =LDR  00000nam a2200000 i 4500
      =245  00$aʻALĪ Ά Έ Ό Ώ
    expect:
      status: ok
      record: |
        =LDR  00000nam a2200000 i 4500
        =245  00$aʻAlī ά έ ό ώ

  - name: knows the final sigma, and keeps Chinese
    record: |
      =LDR  00000nam a2200000 i 4500
      =245  00$aΚΟΣΜΟΣ 𠮷野
    answers:
      - {set: {Style: 3}}
    expect:
      status: ok
      record: |
        =LDR  00000nam a2200000 i 4500
        =245  00$aκοσμος 𠮷野

  - name: changes nothing on Cancel
    record: |
      =LDR  00000nam a2200000 i 4500
      =008  260101s2020\\\\xxu\\\\\\\\\\\\\\\\\eng\d
      =245  14$aTHE TIDES OF A CAFÉ :$bWHAT I SAW. A LOG /$cBY ANN O'DEA.
    answers:
      - {button: "Cancel"}
    expect:
      status: ok

  - name: refuses the fixed field
    record: |
      =LDR  00000nam a2200000 i 4500
      =008  260101s2020\\\\xxu\\\\\\\\\\\\\\\\\eng\d
      =245  14$aTHE TIDES OF A CAFÉ :$bWHAT I SAW. A LOG /$cBY ANN O'DEA.
    cursor: Lang
    expect:
      status: ok
      messages:
        - Put the cursor in a field that holds text.

  - name: needs a record
    cursor:
    expect:
      status: ok
      messages:
        - Open a bibliographic or an authority record first.
