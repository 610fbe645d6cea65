version: 1
pack: rfc7191
description: Entity names, and the attribute that names a package and asks for receipts.

attributes:
  key-package-identifier-and-receipt-request:
    oid: 2.16.840.1.101.2.1.5.65
    type: KeyPkgIdentifierAndReceiptReq
    cite: RFC 7191 §3
    role: receipt-request

types:
  SIREntityName:
    cite: RFC 7191 §2
    sequence: { sirenType: OBJECT IDENTIFIER, sirenValue: OCTET STRING }

  SIREntityNames: { sequence-of: SIREntityName, size: 1..MAX }

  KeyPkgIdentifierAndReceiptReq:
    sequence:
      pkgID: OCTET STRING
      receiptReq:
        optional: true
        sequence:
          encryptReceipt: { type: BOOLEAN, default: false }
          receiptsFrom: { type: SIREntityNames, tag: 0, optional: true }
          receiptsTo: SIREntityNames

tables:
  name-types:
    dn: 2.16.840.1.101.2.1.16.0

rules:
  - id: rfc7191.entity-name.dn
    cite: RFC 7191 §2
    each: SIREntityName
    when: value.sirenType == 'dn'
    assert: isDn(value.sirenValue)
    stage: syntax
    error: by-place
    message: This name is of the type dn, but its octets are no encoded distinguished name.

  - id: rfc7191.receipt-request.placement
    cite: RFC 7906 §28, RFC 7191 §3
    attribute: key-package-identifier-and-receipt-request
    allowed-in: [signed, authenticated, auth-enveloped, content]
