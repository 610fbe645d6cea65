version: 1
pack: rfc5280
description: Every form of GeneralName.

types:
  GeneralNames: { sequence-of: GeneralName, size: 1..MAX }

  GeneralName:
    choice:
      otherName: { type: OtherName, tag: 0 }
      rfc822Name: { type: IA5String, tag: 1 }
      dNSName: { type: IA5String, tag: 2 }
      x400Address: { type: ORAddress, tag: 3 }
      directoryName: { type: Name, tag: 4, explicit: true }
      ediPartyName: { type: EDIPartyName, tag: 5 }
      uniformResourceIdentifier: { type: IA5String, tag: 6 }
      iPAddress: { type: OCTET STRING, tag: 7 }
      registeredID: { type: OBJECT IDENTIFIER, tag: 8 }

  AccessDescription:
    sequence: { accessMethod: OBJECT IDENTIFIER, accessLocation: GeneralName }

  OtherName:
    sequence:
      type-id: OBJECT IDENTIFIER
      value: { type: ANY, tag: 0 }

  EDIPartyName:
    sequence:
      nameAssigner: { type: DirectoryString, tag: 0, optional: true }
      partyName: { type: DirectoryString, tag: 1 }

  DirectoryString:
    choice:
      teletexString: { type: TeletexString, size: 1..MAX }
      printableString: { type: PrintableString, size: 1..MAX }
      universalString: { type: UniversalString, size: 1..MAX }
      utf8String: { type: UTF8String, size: 1..MAX }
      bmpString: { type: BMPString, size: 1..MAX }

  ORAddress:
    sequence:
      built-in-standard-attributes: BuiltInStandardAttributes
      built-in-domain-defined-attributes:
        optional: true
        size: 1..4
        sequence-of:
          sequence:
            type: { type: PrintableString, size: 1..8 }
            value: { type: PrintableString, size: 1..128 }
      extension-attributes:
        optional: true
        size: 1..256
        set-of:
          sequence:
            extension-attribute-type: { type: INTEGER, range: 0..256, tag: 0 }
            extension-attribute-value: { type: ANY, tag: 1 }

  BuiltInStandardAttributes:
    sequence:
      country-name:
        tag: APPLICATION 1
        optional: true
        choice:
          x121-dcc-code: { type: NumericString, size: 3 }
          iso-3166-alpha2-code: { type: PrintableString, size: 2 }
      administration-domain-name:
        tag: APPLICATION 2
        optional: true
        choice:
          numeric: { type: NumericString, size: 0..16 }
          printable: { type: PrintableString, size: 0..16 }
      network-address: { type: NumericString, size: 1..16, tag: 0, optional: true }
      terminal-identifier: { type: PrintableString, size: 1..24, tag: 1, optional: true }
      private-domain-name:
        tag: 2
        optional: true
        choice:
          numeric: { type: NumericString, size: 1..16 }
          printable: { type: PrintableString, size: 1..16 }
      organization-name: { type: PrintableString, size: 1..64, tag: 3, optional: true }
      numeric-user-identifier: { type: NumericString, size: 1..32, tag: 4, optional: true }
      personal-name:
        tag: 5
        optional: true
        set:
          surname: { type: PrintableString, size: 1..40, tag: 0 }
          given-name: { type: PrintableString, size: 1..16, tag: 1, optional: true }
          initials: { type: PrintableString, size: 1..5, tag: 2, optional: true }
          generation-qualifier: { type: PrintableString, size: 1..3, tag: 3, optional: true }
      organizational-unit-names:
        { sequence-of: { type: PrintableString, size: 1..32 }, size: 1..4, tag: 6, optional: true }
