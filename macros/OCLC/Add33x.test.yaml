# The records here are made up.
version: 1
macro: Add33x.bas
defaults: true
cases:
  - name: presets a printed book, whose 007 is for an online copy
    record: |
      =LDR  00000nam a2200000 i 4500
      =007  cr\|||||||||||
      =245  00$aTides.
      =300  \\$a96 pages ;$c24 cm
      =500  \\$aPoems.
    expect:
      status: ok
      record: |
        =LDR  00000nam a2200000 i 4500
        =007  cr\|||||||||||
        =245  00$aTides.
        =300  \\$a96 pages ;$c24 cm
        =336  \\$atext$btxt$2rdacontent
        =337  \\$aunmediated$bn$2rdamedia
        =338  \\$avolume$bnc$2rdacarrier
        =500  \\$aPoems.

  - name: presets an online book
    record: |
      =LDR  00000nam a2200000 i 4500
      =008  260101s2020\\\\xxu\\\\\o\\\\\\\\\\\eng\d
      =245  00$aTides.
    expect:
      status: ok
      record: |
        =LDR  00000nam a2200000 i 4500
        =008  260101s2020\\\\xxu\\\\\o\\\\\\\\\\\eng\d
        =245  00$aTides.
        =336  \\$atext$btxt$2rdacontent
        =337  \\$acomputer$bc$2rdamedia
        =338  \\$aonline resource$bcr$2rdacarrier

  - name: presets microfiche
    record: |
      =LDR  00000nam a2200000 i 4500
      =008  260101s2020\\\\xxu\\\\\b\\\\\\\\\\\eng\d
      =245  00$aTides.
    expect:
      status: ok
      record: |
        =LDR  00000nam a2200000 i 4500
        =008  260101s2020\\\\xxu\\\\\b\\\\\\\\\\\eng\d
        =245  00$aTides.
        =336  \\$atext$btxt$2rdacontent
        =337  \\$amicroform$bh$2rdamedia
        =338  \\$amicrofiche$bhe$2rdacarrier

  - name: presets a CD-ROM of text
    record: |
      =LDR  00000nmm a2200000 i 4500
      =007  co\cga
      =008  260101s2020\\\\xxu\\\\\\\\d\\\\\\\\eng\d
      =245  00$aTides.
    expect:
      status: ok
      record: |
        =LDR  00000nmm a2200000 i 4500
        =007  co\cga
        =008  260101s2020\\\\xxu\\\\\\\\d\\\\\\\\eng\d
        =245  00$aTides.
        =336  \\$atext$btxt$2rdacontent
        =337  \\$acomputer$bc$2rdamedia
        =338  \\$acomputer disc$bcd$2rdacarrier

  - name: presets braille
    record: |
      =LDR  00000nam a2200000 i 4500
      =008  260101s2020\\\\xxu\\\\\f\\\\\\\\\\\eng\d
      =245  00$aTides.
    expect:
      status: ok
      record: |
        =LDR  00000nam a2200000 i 4500
        =008  260101s2020\\\\xxu\\\\\f\\\\\\\\\\\eng\d
        =245  00$aTides.
        =336  \\$atactile text$btct$2rdacontent
        =337  \\$aunmediated$bn$2rdamedia
        =338  \\$avolume$bnc$2rdacarrier

  - name: presets a sheet map
    record: |
      =LDR  00000nem a2200000 i 4500
      =245  00$aTides.
    expect:
      status: ok
      record: |
        =LDR  00000nem a2200000 i 4500
        =245  00$aTides.
        =336  \\$acartographic image$bcri$2rdacontent
        =337  \\$aunmediated$bn$2rdamedia
        =338  \\$asheet$bnb$2rdacarrier

  - name: presets a globe
    record: |
      =LDR  00000nem a2200000 i 4500
      =008  260101s2020\\\\xxu\\\\\\\d\\\\\\\\\eng\d
      =245  00$aTides.
    expect:
      status: ok
      record: |
        =LDR  00000nem a2200000 i 4500
        =008  260101s2020\\\\xxu\\\\\\\d\\\\\\\\\eng\d
        =245  00$aTides.
        =336  \\$acartographic three-dimensional form$bcrf$2rdacontent
        =337  \\$aunmediated$bn$2rdamedia
        =338  \\$aobject$bnr$2rdacarrier

  - name: presets a score
    record: |
      =LDR  00000ncm a2200000 i 4500
      =245  00$aTides.
    expect:
      status: ok
      record: |
        =LDR  00000ncm a2200000 i 4500
        =245  00$aTides.
        =336  \\$anotated music$bntm$2rdacontent
        =337  \\$aunmediated$bn$2rdamedia
        =338  \\$avolume$bnc$2rdacarrier

  - name: presets a music disc
    record: |
      =LDR  00000njm a2200000 i 4500
      =245  00$aTides.
    expect:
      status: ok
      record: |
        =LDR  00000njm a2200000 i 4500
        =245  00$aTides.
        =336  \\$aperformed music$bprm$2rdacontent
        =337  \\$aaudio$bs$2rdamedia
        =338  \\$aaudio disc$bsd$2rdacarrier

  - name: presets a spoken cassette from the 300
    record: |
      =LDR  00000nim a2200000 i 4500
      =245  00$aTides.
      =300  \\$a2 sound cassettes
    expect:
      status: ok
      record: |
        =LDR  00000nim a2200000 i 4500
        =245  00$aTides.
        =300  \\$a2 sound cassettes
        =336  \\$aspoken word$bspw$2rdacontent
        =337  \\$aaudio$bs$2rdamedia
        =338  \\$aaudiocassette$bss$2rdacarrier

  - name: presets a videocassette from the 007
    record: |
      =LDR  00000ngm a2200000 i 4500
      =007  vf\cbahou
      =008  260101s2020\\\\xxu\\\\\\\\\\\\\\\v\eng\d
      =245  00$aTides.
    expect:
      status: ok
      record: |
        =LDR  00000ngm a2200000 i 4500
        =007  vf\cbahou
        =008  260101s2020\\\\xxu\\\\\\\\\\\\\\\v\eng\d
        =245  00$aTides.
        =336  \\$atwo-dimensional moving image$btdi$2rdacontent
        =337  \\$avideo$bv$2rdamedia
        =338  \\$avideocassette$bvf$2rdacarrier

  - name: presets a film reel, which is projected
    record: |
      =LDR  00000ngm a2200000 i 4500
      =008  260101s2020\\\\xxu\\\\\\\\\\\\\\\m\eng\d
      =245  00$aTides.
    expect:
      status: ok
      record: |
        =LDR  00000ngm a2200000 i 4500
        =008  260101s2020\\\\xxu\\\\\\\\\\\\\\\m\eng\d
        =245  00$aTides.
        =336  \\$atwo-dimensional moving image$btdi$2rdacontent
        =337  \\$aprojected$bg$2rdamedia
        =338  \\$afilm reel$bmr$2rdacarrier

  - name: presets a picture
    record: |
      =LDR  00000nkm a2200000 i 4500
      =245  00$aTides.
    expect:
      status: ok
      record: |
        =LDR  00000nkm a2200000 i 4500
        =245  00$aTides.
        =336  \\$astill image$bsti$2rdacontent
        =337  \\$aunmediated$bn$2rdamedia
        =338  \\$asheet$bnb$2rdacarrier

  - name: presets an object
    record: |
      =LDR  00000nrm a2200000 i 4500
      =245  00$aTides.
    expect:
      status: ok
      record: |
        =LDR  00000nrm a2200000 i 4500
        =245  00$aTides.
        =336  \\$athree-dimensional form$btdf$2rdacontent
        =337  \\$aunmediated$bn$2rdamedia
        =338  \\$aobject$bnr$2rdacarrier

  - name: completes a record that has only a carrier term
    record: |
      =LDR  00000nam a2200000 i 4500
      =245  00$aTides.
      =338  \\$asheet$2rdacarrier
    expect:
      status: ok
      record: |
        =LDR  00000nam a2200000 i 4500
        =245  00$aTides.
        =336  \\$atext$btxt$2rdacontent
        =337  \\$aunmediated$bn$2rdamedia
        =338  \\$asheet$2rdacarrier

  - name: adds nothing twice
    record: |
      =LDR  00000nam a2200000 i 4500
      =245  00$aTides.
      =336  \\$atext$btxt$2rdacontent
      =337  \\$bn$2rdamedia
      =338  \\$avolume$2rdacarrier
    expect:
      status: ok
      messages:
        - The record already has these types.

  - name: adds a second content type
    record: |
      =LDR  00000nam a2200000 i 4500
      =245  00$aTides.
      =336  \\$atext$btxt$2rdacontent
    answers:
      - {set: {Content: "still image"}}
    expect:
      status: ok
      record: |
        =LDR  00000nam a2200000 i 4500
        =245  00$aTides.
        =336  \\$atext$btxt$2rdacontent
        =336  \\$astill image$bsti$2rdacontent
        =337  \\$aunmediated$bn$2rdamedia
        =338  \\$avolume$bnc$2rdacarrier

  - name: lists the carriers of the chosen media type, and replaces
    record: |
      =LDR  00000nam a2200000 i 4500
      =245  00$aTides.
      =336  \\$atext$btxt$2rdacontent
      =337  \\$aunmediated$bn$2rdamedia
      =338  \\$avolume$bnc$2rdacarrier
    answers:
      - {set: {Media: "microform", Carrier: "microfilm reel", ReplaceOthers: true}}
    expect:
      status: ok
      record: |
        =LDR  00000nam a2200000 i 4500
        =245  00$aTides.
        =336  \\$atext$btxt$2rdacontent
        =337  \\$amicroform$bh$2rdamedia
        =338  \\$amicrofilm reel$bhd$2rdacarrier

  - name: gives an authority record a content type only
    record: |
      =LDR  00000nz  a2200000n  4500
      =100  1\$aExample, Ann.$tSonatas,$mpiano
      =670  \\$aSonatas, 2020
    expect:
      status: ok
      record: |
        =LDR  00000nz  a2200000n  4500
        =100  1\$aExample, Ann.$tSonatas,$mpiano
        =336  \\$anotated music$bntm$2rdacontent
        =670  \\$aSonatas, 2020

  - name: changes nothing on Cancel
    record: |
      =LDR  00000nam a2200000 i 4500
      =245  00$aTides.
    answers:
      - {button: "Cancel"}
    expect:
      status: ok

  - name: needs a record
    expect:
      status: ok
      messages:
        - Open a bibliographic or an authority record first.
