# The records here are made up.
version: 1
macro: GenerateERecord.bas
cases:
  - name: derives an online book
    record: |
      =LDR  00000nam a2200000 i 4500
      =001  ocm00000123
      =008  260101s2020\\\\xxu\\\\\\\\\\\\\\\\\eng\d
      =010  \\$a  2020000001
      =020  \\$a9780000000019$q(hardcover)
      =043  \\$an-us---
      =050  00$aGC301$b.E93 2020
      =100  1\$aExample, Ann,$eauthor.
      =245  14$aThe tides /$cAnn Example.
      =250  \\$aSecond edition.
      =264  \1$aBoston :$bExample Press,$c2020.
      =300  \\$axi, 96 pages :$billustrations ;$c24 cm
      =336  \\$atext$btxt$2rdacontent
      =337  \\$aunmediated$bn$2rdamedia
      =338  \\$avolume$bnc$2rdacarrier
      =650  \0$aTides.
      =776  08$iOnline version:$tTides$z9780000000026
    expect:
      status: ok
      topRecord: |
        =LDR  00000nam a2200000 i 4500
        =006  m\\\\\o\\d\\\\\\\\
        =007  cr\un\
        =008  260115s2020\\\\xxu\\\\\o\\\\\\\\\\\eng\d
        =020  \\$a9780000000026
        =020  \\$z9780000000019$q(hardcover)
        =040  \\$aZZZ$beng$epn$cZZZ
        =043  \\$an-us---
        =049  \\$aZZZA
        =050  \4$aGC301$b.E93 2020
        =100  1\$aExample, Ann,$eauthor.
        =245  14$aThe tides /$cAnn Example.
        =250  \\$aSecond edition.
        =264  \1$aBoston :$bExample Press,$c2020.
        =300  \\$a1 online resource (xi, 96 pages) :$billustrations
        =336  \\$atext$btxt$2rdacontent
        =337  \\$acomputer$bc$2rdamedia
        =338  \\$aonline resource$bcr$2rdacarrier
        =588  0\$aPrint version record.
        =650  \0$aTides.
        =776  08$iPrint version:$aExample, Ann.$tTides.$bSecond edition.$dBoston : Example Press, 2020$z9780000000019$w(DLC)  2020000001$w(OCoLC)123
        =856  40$u∎

  - name: derives an online serial, with the address that the record has
    record: |
      =LDR  00000nas a2200000 i 4500
      =008  260101s2020\\\\xxuar\\\\\\\\\\\\\\\eng\d
      =010  \\$asn 85000001 
      =022  0\$a0000-0019
      =222  \0$aTide tables
      =245  00$aTide tables.
      =300  \\$avolumes ;$c28 cm
      =530  \\$aAlso issued online.
      =856  41$uhttp://example.org/tides
    expect:
      status: ok
      topRecord: |
        =LDR  00000nas a2200000 i 4500
        =006  m\\\\\o\\d\\\\\\\\
        =007  cr\un\
        =008  260115s2020\\\\xxuar\\oo\\\\\\\\\\\eng\d
        =022  \\$y0000-0019
        =040  \\$aZZZ$beng$epn$cZZZ
        =049  \\$aZZZA
        =245  00$aTide tables.
        =300  \\$a1 online resource
        =337  \\$acomputer$bc$2rdamedia
        =338  \\$aonline resource$bcr$2rdacarrier
        =588  0\$aPrint version record.
        =776  08$iPrint version:$tTide tables$x0000-0019$w(DLC)sn 85000001
        =856  40$uhttp://example.org/tides

  - name: drops what describes a microform
    record: |
      =LDR  00000nam a2200000 a 4500
      =007  he\bmb024baca
      =008  260101s2020\\\\xxu\\\\\b\\\\\\\\\\\eng\d
      =245  00$aTides$h[microform] :$bpoems.
      =300  \\$a2 microfiches (96 frames)
      =533  \\$aMicrofiche.
    expect:
      status: ok
      topRecord: |
        =LDR  00000nam a2200000 a 4500
        =006  m\\\\\o\\d\\\\\\\\
        =007  cr\un\
        =008  260115s2020\\\\xxu\\\\\o\\\\\\\\\\\eng\d
        =040  \\$aZZZ$beng$epn$cZZZ
        =049  \\$aZZZA
        =245  00$aTides :$bpoems.
        =300  \\$a1 online resource (96 frames)
        =588  0\$aMicrofiche version record.
        =776  08$iMicrofiche version:$tTides.
        =856  40$u∎

  - name: derives streaming audio
    record: |
      =LDR  00000njm a2200000 i 4500
      =008  260101s2020\\\\xxu\\\\\\\\\\\\\\\\\eng\d
      =245  00$aTides.
      =300  \\$a1 audio disc (52 min.) :$bdigital ;$c4 3/4 in.
      =344  \\$adigital$2rdatr
    expect:
      status: ok
      topRecord: |
        =LDR  00000njm a2200000 i 4500
        =006  m\\\\\o\\h\\\\\\\\
        =007  cr\una
        =007  sr\nunnnnnnnuu
        =008  260115s2020\\\\xxu\\\\\o\\\\\\\\\\\eng\d
        =040  \\$aZZZ$beng$epn$cZZZ
        =049  \\$aZZZA
        =245  00$aTides.
        =300  \\$a1 online resource (1 audio file (52 min.))
        =337  \\$acomputer$bc$2rdamedia
        =338  \\$aonline resource$bcr$2rdacarrier
        =588  0\$aAudio version record.
        =776  08$iAudio version:$tTides.
        =856  40$u∎

  - name: derives streaming video
    record: |
      =LDR  00000ngm a2200000 i 4500
      =008  260101s2020\\\\xxu\\\\\\\\\\\\\\\v\eng\d
      =245  00$aTides.
      =300  \\$a1 videodisc (90 min.) :$bsound, color ;$c4 3/4 in.
    expect:
      status: ok
      topRecord: |
        =LDR  00000ngm a2200000 i 4500
        =006  m\\\\\o\\c\\\\\\\\
        =007  cr\una
        =007  vz\uzuzuu
        =008  260115s2020\\\\xxu\\\\\\\\\\\o\\\v\eng\d
        =040  \\$aZZZ$beng$epn$cZZZ
        =049  \\$aZZZA
        =245  00$aTides.
        =300  \\$a1 online resource (1 video file (90 min.)) :$bsound, color
        =337  \\$acomputer$bc$2rdamedia
        =338  \\$aonline resource$bcr$2rdacarrier
        =588  0\$aVideo version record.
        =776  08$iVideo version:$tTides.
        =856  40$u∎

  - name: takes the e-book's ISBN from a record made before publication
    record: |
      =LDR  00000nam a22000008i 4500
      =008  260101s2020\\\\xxu\\\\\\\\\\\\\\\\\eng\d
      =020  \\$a9780000000019$q(hardcover)$z9780000000040 (ebook)
      =020  \\$a9780000000026 (e-book)
      =020  \\$z9780000000033$q(EPUB)
      =040  \\$aDLC$beng$erda$cDLC
      =050  00$aMLCS 2020/1
      =082  00$a551.46$223
      =086  0\$aC 55.2:T 43
      =100  1\$aExample, Ann.
      =240  10$aGezeiten.$lEnglish
      =245  10$aTides.
      =263  \\$a2011
      =300  \\$ap. cm.
      =776  08$iOnline version:$z9780000000026
    expect:
      status: ok
      topRecord: |
        =LDR  00000nam a22000008i 4500
        =006  m\\\\\o\\d\\\\\\\\
        =007  cr\un\
        =008  260115s2020\\\\xxu\\\\\o\\\\\\\\\\\eng\d
        =020  \\$a9780000000026 (e-book)
        =020  \\$a9780000000033$q(EPUB)
        =020  \\$z9780000000019$q(hardcover)
        =040  \\$aZZZ$beng$erda$epn$cZZZ
        =049  \\$aZZZA
        =082  04$a551.46$223
        =086  0\$aC 55.2:T 43
        =100  1\$aExample, Ann.
        =240  10$aGezeiten.$lEnglish
        =245  10$aTides.
        =300  \\$a1 online resource
        =337  \\$acomputer$bc$2rdamedia
        =338  \\$aonline resource$bcr$2rdacarrier
        =588  0\$aPrint version record.
        =776  08$iPrint version:$aExample, Ann.$sGezeiten. English.$tTides.$z9780000000019
        =856  40$u∎

  - name: publishes a manuscript, and takes the library's class number
    record: |
      =LDR  00000ntm a2200000 a 4500
      =008  260101s2020\\\\xxu\\\\\\\\\\\\\\\\\eng\d
      =090  \\$aGC301$b.E93$mstacks
      =245  00$aTides etc.$h[manuscript].
      =300  \\$a1 folded sheet (8 p.) :$bill. ;$c24 cm.
      =490  0\$aSea papers
      =852  \\$aZZZ$bvault
    expect:
      status: ok
      topRecord: |
        =LDR  00000nam a2200000 a 4500
        =006  m\\\\\o\\d\\\\\\\\
        =007  cr\un\
        =008  260115s2020\\\\xxu\\\\\o\\\\\\\\\\\eng\d
        =040  \\$aZZZ$beng$epn$cZZZ
        =049  \\$aZZZA
        =050  \4$aGC301$b.E93
        =245  00$aTides etc.
        =300  \\$a1 online resource (1 sheet (8 p.)) :$bill.
        =490  0\$aSea papers
        =588  0\$aManuscript version record.
        =776  08$iManuscript version:$tTides etc.
        =856  40$u∎

  - name: says that a serial's dates are those of the print
    record: |
      =LDR  00000nas a2200000 a 4500
      =008  260101c20209999xxuar\\\\\\\\\\\\\\\eng\d
      =130  0\$aTide tables (Boston, Mass. : Print)
      =245  10$aTide tables.
      =362  1\$aBegan with 2020.
      =500  \\$aDescription based on: 2020.
      =500  \\$aIncludes maps.
    expect:
      status: ok
      topRecord: |
        =LDR  00000nas a2200000 a 4500
        =006  m\\\\\o\\d\\\\\\\\
        =007  cr\un\
        =008  260115c20209999xxuar\\oo\\\\\\\\\\\eng\d
        =040  \\$aZZZ$beng$epn$cZZZ
        =049  \\$aZZZA
        =130  0\$aTide tables (Boston, Mass. : Online)
        =245  10$aTide tables.
        =300  \\$a1 online resource
        =362  1\$aPrint began with 2020.
        =500  \\$aIncludes maps.
        =588  0\$aPrint version record.
        =776  08$iPrint version:$tTide tables (Boston, Mass. : Print)
        =856  40$u∎

  - name: refuses an online resource
    record: |
      =LDR  00000nam a2200000 i 4500
      =008  260101s2020\\\\xxu\\\\\o\\\\\\\\\\\eng\d
      =245  00$aTides.
    expect:
      status: ok
      messages:
        - This record already describes an online resource.

  - name: refuses an authority record
    record: |
      =LDR  00000nz  a2200000n  4500
      =100  1\$aExample, Ann
    expect:
      status: ok
      messages:
        - Open a bibliographic record first.
