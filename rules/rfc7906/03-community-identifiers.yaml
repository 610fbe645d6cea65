version: 1
pack: rfc7906
rules:
  - id: rfc7906.community-identifiers.placement
    cite: RFC 7906 §3
    attribute: community-identifiers
    allowed-in: [signed, authenticated, auth-enveloped, content]

  - id: rfc7906.community-identifiers.member
    cite: RFC 7906 §3, RFC 4108 §2.2.8
    attribute: community-identifiers
    when: "!attribute.ofCountersigner"
    assert: value.exists(community, includesReceiver(community))
    error: incorrectTarget
    sets-aside: true
    message: The receiver is in none of the communities {value}.

expressions:
  # Serial numbers of different lengths have no order, so a block holds only those as long as its ends.
  includesReceiver(community): >-
    (has(community.communityOID) && community.communityOID in receiver.communities)
    || (has(community.hwModuleList) && has(receiver.hardware)
      && community.hwModuleList.hwType == receiver.hardware.type
      && community.hwModuleList.hwSerialEntries.exists(entry,
        has(entry.all)
        || (has(entry.single) && entry.single == receiver.hardware.serial)
        || (has(entry.block)
          && size(entry.block.low) == size(receiver.hardware.serial)
          && size(entry.block.high) == size(receiver.hardware.serial)
          && entry.block.low <= receiver.hardware.serial && receiver.hardware.serial <= entry.block.high)))
