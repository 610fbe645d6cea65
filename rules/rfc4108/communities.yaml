version: 1
pack: rfc4108
description: The attribute that RFC 7906 takes from RFC 4108. Its rules for it are in §3.

attributes:
  community-identifiers:
    { oid: 1.2.840.113549.1.9.16.2.40, type: { sequence-of: CommunityIdentifier }, cite: RFC 7906 §3 }

types:
  CommunityIdentifier:
    choice:
      communityOID: OBJECT IDENTIFIER
      hwModuleList: HardwareModules

  HardwareModules:
    sequence:
      hwType: OBJECT IDENTIFIER
      hwSerialEntries: { sequence-of: HardwareSerialEntry }

  HardwareSerialEntry:
    choice:
      all: "NULL"
      single: OCTET STRING
      block:
        sequence: { low: OCTET STRING, high: OCTET STRING }
