version: 1
pack: rfc7906
attributes:
  tsec-nomenclature: { oid: 2.16.840.1.101.2.1.13.3, type: TSECNomenclature, cite: RFC 7906 §10 }

types:
  TSECNomenclature:
    sequence:
      shortTitle: ShortTitle
      editionID: { type: EditionID, optional: true }
      registerID: { type: RegisterID, optional: true }
      segmentID: { type: SegmentID, optional: true }

  ShortTitle: PrintableString
  CharEdition: PrintableString
  NumEdition: { type: INTEGER, range: 0..308915776 }
  Register: { type: INTEGER, range: 0..2147483647 }
  SegmentNumber: { type: INTEGER, range: 1..127 }

  EditionID:
    choice:
      char:
        choice:
          charEdition: { type: CharEdition, tag: 1 }
          charEditionRange:
            tag: 2
            sequence: { firstCharEdition: CharEdition, lastCharEdition: CharEdition }
      num:
        choice:
          numEdition: { type: NumEdition, tag: 3 }
          numEditionRange: { type: NumEditionRange, tag: 4 }

  NumEditionRange:
    sequence: { firstNumEdition: NumEdition, lastNumEdition: NumEdition }

  RegisterID:
    choice:
      register: { type: Register, tag: 5 }
      registerRange: { type: RegisterRange, tag: 6 }

  RegisterRange:
    sequence: { firstRegister: Register, lastRegister: Register }

  SegmentID:
    choice:
      segmentNumber: { type: SegmentNumber, tag: 7 }
      segmentRange: { type: SegmentRange, tag: 8 }

  SegmentRange:
    sequence: { firstSegment: SegmentNumber, lastSegment: SegmentNumber }

rules:
  - id: rfc7906.tsec-nomenclature.placement
    cite: RFC 7906 §10
    attribute: tsec-nomenclature
    allowed-in: [symmetric-key, symmetric-package, asymmetric-key, signed, authenticated, auth-enveloped, content]

  - id: rfc7906.tsec-nomenclature.consistent
    cite: RFC 7906 §10
    attribute: tsec-nomenclature
    same-in-scope:
      shortTitle: always

  - id: rfc7906.tsec-nomenclature.no-ranges
    cite: RFC 7906 §10
    attribute: tsec-nomenclature
    when: attribute.countsAs == 'symmetric-key'
    assert: >-
      !has(value.editionID.char.charEditionRange) && !has(value.editionID.num.numEditionRange)
      && !has(value.registerID.registerRange) && !has(value.segmentID.segmentRange)
    error: by-place
    message: One key has one edition, register and segment, not a range.

  - id: rfc7906.tsec-nomenclature.title-only
    cite: RFC 7906 §10
    attribute: tsec-nomenclature
    when: attribute.countsAs in ['signed', 'authenticated', 'auth-enveloped', 'content']
    assert: "!has(value.editionID) && !has(value.registerID) && !has(value.segmentID)"
    error: by-place
    message: Outside a key package, tsec-nomenclature may have only its short title.

  - id: rfc7906.short-title.length
    cite: RFC 7906 §10
    each: ShortTitle
    assert: size(value) <= 32
    error: by-place
    message: The short title has {size(value)} characters, more than 32.

  - id: rfc7906.short-title.alphanumeric
    cite: RFC 7906 §10
    each: ShortTitle
    assert: value.matches('^[A-Za-z0-9]+$')
    severity: warning
    error: by-place
    message: The short title '{value}' should be letters and digits only.

  - id: rfc7906.edition.six-characters
    cite: RFC 7906 §10
    each: CharEdition
    assert: size(value) == 6 && value.matches('^[A-Za-z0-9]+$')
    severity: warning
    error: by-place
    message: The edition '{value}' should be six letters or digits.

  - id: rfc7906.edition.range-order
    cite: RFC 7906 §10
    each: NumEditionRange
    assert: value.firstNumEdition <= value.lastNumEdition
    severity: warning
    error: by-place
    message: This range of editions ends before it begins.

  - id: rfc7906.edition.character-range-order
    cite: RFC 7906 §10
    each: EditionID
    when: has(value.char.charEditionRange)
    assert: value.char.charEditionRange.firstCharEdition <= value.char.charEditionRange.lastCharEdition
    severity: warning
    error: by-place
    message: This range of editions ends before it begins.

  - id: rfc7906.register.range-order
    cite: RFC 7906 §10
    each: RegisterRange
    assert: value.firstRegister <= value.lastRegister
    severity: warning
    error: by-place
    message: This range of registers ends before it begins.

  - id: rfc7906.segment.range-order
    cite: RFC 7906 §10
    each: SegmentRange
    assert: value.firstSegment <= value.lastSegment
    severity: warning
    error: by-place
    message: This range of segments ends before it begins.

  # The two halves of a split key are one key, and so one segment.
  - id: rfc7906.segment.unique
    cite: RFC 7906 §10
    attribute: tsec-nomenclature
    when: has(attribute.key) && has(value.segmentID.segmentNumber)
    assert: >-
      !has(attribute.duplicateOf) || (!has(attribute.duplicateOf.duplicateOf)
      && has(attribute.key.own['split-identifier']) && has(attribute.duplicateOf.key.own['split-identifier'])
      && attribute.key.own['split-identifier'].half != attribute.duplicateOf.key.own['split-identifier'].half)
    related: attribute.duplicateOf
    severity: warning
    error: by-place
    message: Another key is segment {value.segmentID.segmentNumber} of this edition of {value.shortTitle} too.

  - id: rfc7906.segment.one-key
    cite: RFC 7906 §10
    attribute: tsec-nomenclature
    when: attribute.countsAs == 'symmetric-package' && has(value.segmentID.segmentNumber)
    assert: >-
      size(layer.keys) == 1
      || (size(layer.keys) == 2
        && size(layer.keys.map(key, 'split-identifier' in key.own, key.own['split-identifier'].half).distinct()) == 2)
    severity: warning
    error: by-place
    message: This makes all {size(layer.keys)} keys segment {value.segmentID.segmentNumber}, but each needs its own.
