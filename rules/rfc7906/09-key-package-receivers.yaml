version: 1
pack: rfc7906
attributes:
  key-package-receivers:
    oid: 2.16.840.1.101.2.1.13.16
    type: { sequence-of: KeyPkgReceiver, size: 1..MAX }
    cite: RFC 7906 §9
    also: key-package-receivers-v2
    role: receivers

types:
  KeyPkgReceiver:
    choice:
      sirEntity: { type: SIREntityName, tag: 0 }
      community: { type: CommunityIdentifier, tag: 1 }

expressions:
  receiverIsListed: >-
    value.exists(listed,
      (has(listed.community) && includesReceiver(listed.community))
      || (has(listed.sirEntity) && receiver.names.exists(name,
        name.type == listed.sirEntity.sirenType && isSameName(name, listed.sirEntity.sirenValue))))
  isSameName(name, octets): "name.type == 'dn' ? sameDn(name.value, octets) : name.value == octets"
  unknownNameTypes: >-
    value.map(listed, has(listed.sirEntity), listed.sirEntity.sirenType)
      .filter(type, type != 'dn' && !receiver.names.exists(name, name.type == type))

rules:
  - id: rfc7906.key-package-receivers.placement
    cite: RFC 7906 §9
    attribute: key-package-receivers
    allowed-in: [signed, authenticated, auth-enveloped, content]

  - id: rfc7906.key-package-receivers.listed
    cite: RFC 7906 §9
    attribute: key-package-receivers
    when: "!attribute.ofCountersigner"
    assert: receiverIsListed
    error: incorrectTarget
    sets-aside: true
    message: The receiver is not among the receivers that this lists.

  # A receiver knows distinguished names and the types of its own names.
  - id: rfc7906.key-package-receivers.name-types
    cite: RFC 7906 §9
    attribute: key-package-receivers
    when: "!attribute.ofCountersigner"
    assert: "!receiverIsListed || size(unknownNameTypes) == 0"
    error: incorrectTarget
    sets-aside: true
    message: This also lists names of the types {unknownNameTypes}, which the receiver does not know.

  # A receiver knows only its own communities and its own type of hardware, whatever the serial numbers. A site that
  # addresses several communities at once lowers this by an override.
  - id: rfc7906.key-package-receivers.communities
    cite: RFC 7906 §9
    attribute: key-package-receivers
    when: "!attribute.ofCountersigner"
    assert: >-
      !receiverIsListed
      || value.all(listed, !has(listed.community) || includesReceiver(listed.community)
        || (has(listed.community.hwModuleList) && has(receiver.hardware)
          && listed.community.hwModuleList.hwType == receiver.hardware.type))
    error: incorrectTarget
    sets-aside: true
    message: The receiver is listed, but so is a community that it does not know.
