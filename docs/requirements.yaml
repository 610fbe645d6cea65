# Every MUST, MUST NOT, SHALL and REQUIRED of three standards, in our own words and by section.
# An entry has `rules` that enforce it, or `outside`: why no validator can; or both, where the rules cover a part.
# docs/requirements.md is generated from this file. The list is model-labelled.

RFC 7906:
  - { section: "1.1", must: AuthEnvelopedData has no unauthenticated attributes., rules: [rfc7906.unauthenticated-attributes] }
  - { section: "1.1", must: AuthenticatedData has no unauthenticated attributes., rules: [rfc7906.unauthenticated-attributes] }
  - { section: "1.2", must: Attributes are DER., rules: [encoding.der, rfc7906.attribute.der] }
  - section: "1.2"
    must: An attribute has exactly one value.
    rules: [rfc5652.attribute.values, rfc7906.attribute.has-value]
    outside: Unknown attributes, countersignature and pskc-algorithm-parameters may have several; see the rulings.
  - { section: "1.2", must: A set has each attribute type once., rules: [rfc5652.attribute.once, rfc7906.attribute.once] }
  - section: "2"
    must: content-type is among the signed, authenticated or auth-enveloped attributes.
    rules: [rfc5652.signer.attributes, rfc5652.signer.content-type, rfc5652.authenticated-data.attributes, rfc5083.attributes, rfc7906.content-type.required, rfc7906.content-type.each-signer]
  - { section: "2", must: message-digest stands nowhere but where CMS puts it., rules: [rfc5652.message-digest.placement] }
  - section: "2"
    must: An authenticating layer around anything but a key package has content-hints.
    rules: [rfc7906.content-hints.required]
    outside: One signer of a layer is enough. Receipts and errors need none, nor does a sealed message that may be one.
  - { section: "3", must: community-identifiers is supported., rules: [rfc7906.community-identifiers.placement, rfc7906.community-identifiers.member] }
  - { section: "4", must: The innermost layer that authenticates a key package has key-province., rules: [rfc7906.key-province.required, rfc7906.key-province.placement, rfc7906.origin] }
  - { section: "6", must: The manifest stands only in the outermost authenticating layer., rules: [rfc7906.manifest.placement, rfc7906.manifest.outermost, rfc7906.manifest.not-countersigned] }
  - { section: "6", must: The manifest does not share a level with tsec-nomenclature., rules: [rfc7906.manifest.alone] }
  - section: "7"
    must: All keys under a signed, authenticated, auth-enveloped or content key-algorithm are of that algorithm.
    rules: [rfc7906.key-algorithm.consistent, rfc7906.key-algorithm.key-size, rfc7906.key-algorithm.private-key]
    outside: Of a symmetric key, only the size shows its algorithm.
  - { section: "7", must: key-algorithm is supported., rules: [rfc7906.key-algorithm.placement] }
  - { section: "7", must: "In one scope keyAlg matches, optional fields that are present match, and a receiver rejects a mismatch.", rules: [rfc7906.key-algorithm.consistent] }
  - { section: "8", must: A key does not have both user-certificate and other-certificate-formats., rules: [rfc7906.user-certificate.alone] }
  - { section: "8", must: "user-certificate is supported, stands only on an asymmetric key, and a receiver rejects it elsewhere.", rules: [rfc7906.user-certificate.placement] }
  - section: "9"
    must: Receivers named for a collection can receive every package in it.
    rules: [rfc5652.decryption.recipient, rfc7906.key-package-receivers.listed]
    outside: What other receivers can open is not known here; a member that this one cannot open is set aside with a warning.
  - { section: "9", must: key-package-receivers is supported., rules: [rfc7906.key-package-receivers.placement, rfc7906.key-package-receivers.listed] }
  - section: "9"
    must: Keys in the scope of an unrecognised name type or community are not used.
    rules: [rfc7906.key-package-receivers.listed, rfc7906.key-package-receivers.name-types, rfc7906.key-package-receivers.communities]
    outside: Distinguished names and the receiver's own type of hardware count as recognised. In community-identifiers (§3), one community of the receiver's is enough.
  - section: "9"
    must: A package kept for later is checked again in full.
    outside: It is about what a receiver keeps. The validator keeps no verdict, so every run is a full one.
  - section: "9"
    must: No receipt is made unless all checks succeeded.
    outside: It is about answers, not packages. `--answer` writes a receipt only for an accepted package with nothing skipped.
  - { section: "10", must: "On a symmetric key, the edition, register and segment are not ranges.", rules: [rfc7906.tsec-nomenclature.no-ranges] }
  - { section: "10", must: "Outside a key package, tsec-nomenclature has only its short title.", rules: [rfc7906.tsec-nomenclature.title-only] }
  - { section: "10", must: "All keys in its scope, in a collection too, have that short title, and a receiver rejects a mismatch.", rules: [rfc7906.tsec-nomenclature.consistent] }
  - { section: "10", must: tsec-nomenclature is supported., rules: [rfc7906.tsec-nomenclature.placement] }
  - { section: "10", must: "Each short title inside a manifest is listed in it, and a receiver rejects one that is not.", rules: [rfc7906.manifest.complete] }
  - { section: "11", must: "key-purpose is the same throughout its scope, and a receiver rejects a mismatch.", rules: [rfc7906.key-purpose.consistent] }
  - { section: "12", must: "key-use is the same throughout its scope, and a receiver rejects a mismatch.", rules: [rfc7906.key-use.consistent] }
  - { section: "13", must: "transport-key is the same throughout its scope, and a receiver rejects a mismatch.", rules: [rfc7906.transport-key.consistent] }
  - { section: "14", must: A distribution period has an end., rules: [encoding.malformed] }
  - { section: "14", must: "The distribution period is the same throughout its scope, and a receiver rejects a mismatch.", rules: [rfc7906.key-distribution-period.consistent] }
  - { section: "15", must: A validity period has a beginning., rules: [encoding.malformed] }
  - { section: "15", must: Times are in UTC., outside: A BinaryTime has no zone; every value is read as UTC. }
  - { section: "15", must: "The validity period is the same throughout its scope, and a receiver rejects a mismatch.", rules: [rfc7906.key-validity-period.consistent] }
  - { section: "16", must: "key-duration is the same throughout its scope, and a receiver rejects a mismatch.", rules: [rfc7906.key-duration.consistent] }
  - section: "17"
    must: A label represents the sensitivity of all keys and plaintext in its scope.
    outside: Only the originator knows how sensitive content is. Labels inside it are compared; see the next entry.
  - section: "17"
    must: A label dominates the plaintext labels inside it, in a collection too.
    rules: [rfc7906.classification.level-dominated, rfc7906.classification.site-level-dominated, rfc7906.classification.categories-dominated, rfc7906.classification.release-dominated]
    outside: Labels under different policies are not compared (§31); that is a warning. A policy's own levels are compared only if the receiver gives their order.
  - { section: "17", must: Labels follow the conventions of §17.1., rules: [rfc7906.privacy-mark.length, rfc7906.privacy-mark.printable, rfc7906.security-category.kind, rfc7906.security-category.enumerated, rfc7906.security-category.informative, encoding.constraint] }
  - { section: "17", must: A package under a policy that the receiver does not know is rejected., rules: [rfc7906.clearance.policy] }
  - { section: "17", must: A package with a label that the receiver is not cleared for is rejected., rules: [rfc7906.clearance.level, rfc7906.clearance.other-policy-level, rfc7906.clearance.restrictive, rfc7906.clearance.permissive] }
  - { section: "17.1", must: "A label of an unknown policy that has categories is not accepted, nor its keys used.", rules: [rfc7906.clearance.policy] }
  - { section: "17.1", must: The basic hierarchy is supported., rules: [rfc7906.classification.level-dominated, rfc7906.clearance.level] }
  - { section: "17.1", must: A policy says where its own levels stand in the hierarchy., rules: [rfc7906.clearance.level, rfc7906.classification.site-level-dominated] }
  - { section: "17.1", must: No access decision rests on the privacy mark., outside: It is about the validator itself. No built-in rule about clearance reads the mark. }
  - { section: "17.1", must: A privacy mark has at most 128 characters., rules: [rfc7906.privacy-mark.length] }
  - { section: "17.1", must: A mark that fits a PrintableString is one., rules: [rfc7906.privacy-mark.printable] }
  - { section: "17.1", must: "A policy assigns the tag names, the values and their meanings, for enumerated and informative tags.", outside: It is about the text of a security policy. }
  - { section: "18", must: "split-identifier stands only on a key, and a receiver rejects it elsewhere.", rules: [rfc7906.split-identifier.placement] }
  - { section: "20", must: "signature-usage stands only on an asymmetric key, and a receiver rejects it elsewhere.", rules: [rfc7906.signature-usage.placement] }
  - { section: "20", must: It lists at least one content type., rules: [encoding.constraint] }
  - { section: "20", must: It lists no content type twice., rules: [rfc7906.signature-usage.once-each] }
  - section: "20"
    must: What the delivered key later signs has the constrained attributes, with permitted values.
    outside: It is about later use of the key. Those messages are checked against the constraints in its certificate.
  - { section: "21", must: "other-certificate-formats stands only on an asymmetric key, and a receiver rejects it elsewhere.", rules: [rfc7906.other-certificate-formats.placement] }
  - { section: "21", must: It does not stand beside user-certificate., rules: [rfc7906.user-certificate.alone] }
  - { section: "21", must: "It is not an X.509, extended or version 1 attribute certificate.", rules: [rfc7906.other-certificate-formats.kind] }
  - { section: "22", must: "pki-path is supported, and stands in no symmetric key package.", rules: [rfc7906.pki-path.placement] }
  - section: "22"
    must: It stands on no key of an asymmetric key package that has other-certificate-formats.
    rules: [rfc7906.pki-path.x509-only]
    outside: A pki-path in a layer around that package is allowed, and whether it leads to each key is not checked.
  - section: "23"
    must: A key with other-certificate-formats has no useful-certificates.
    rules: [rfc7906.useful-certificates.alone]
    outside: Only the key's own attributes are meant, as the section also says what those of a layer around it may hold.
  - { section: "23", must: useful-certificates is supported., rules: [rfc7906.useful-certificates.placement] }
  - { section: "23", must: It has no extended or version 1 attribute certificates., rules: [rfc7906.useful-certificates.not-obsolete] }
  - { section: "23", must: With user-certificate it has no other formats., rules: [rfc7906.useful-certificates.beside-x509] }
  - { section: "23", must: With other-certificate-formats it has no X.509 certificates., rules: [rfc7906.useful-certificates.beside-other] }
  - { section: "25.1", must: A key with its own key-wrap-algorithm has its own content-decryption-key-identifier., rules: [rfc7906.content-decryption-key-identifier.required] }
  - section: "30"
    must: The signed or authenticated object is validated before its keys are processed.
    rules: [rfc5652.signature.valid, rfc5652.signature.message-digest, rfc5652.mac.valid, rfc5280.path.anchored, rfc5280.path.valid, rfc6010.content-type, rfc6010.can-source]
  - section: "30"
    must: Each instance of a constrained attribute has a permitted value, or the package is rejected.
    rules: [rfc6010.attribute-value, rfc6010.key-province]
    outside: Only signers have constraints, not the holder of a pre-shared key. A countersigner's attributes, and those that nothing authenticates, are in force for no key and are not compared (RFC 6010 §4.1).
  - section: "32"
    must: AuthenticatedData is used with care, as whoever can verify a MAC can make one.
    rules: [rfc7906.origin]
    outside: Who else holds a pre-shared key cannot be seen in a package.

RFC 6031:
  - { section: "2", must: The package is DER., rules: [encoding.der] }
  - { section: "2", must: Its version is v1., rules: [rfc6031.version] }
  - { section: "2", must: An attribute does not stand on both the package and a key., rules: [rfc6031.attribute.one-place] }
  - { section: "2", must: "A key has attributes, a value, or both.", rules: [rfc6031.key.not-empty] }
  - section: "3"
    must: The key identifier and the algorithm are included.
    rules: [rfc6031.pskc.required]
    outside: They are demanded only of keys that some PSKC attribute applies to; see the rulings.
  - { section: "3.1.1", must: The device attributes together identify one device., outside: Uniqueness among all devices cannot be seen in one package. }
  - section: "3.1.1.1"
    must: The manufacturer is a registered name after "oath." or "iana.".
    rules: [rfc6031.pskc.manufacturer]
    outside: The registries themselves are not consulted, as the product uses no network.
  - { section: "3.1.1.5", must: The device binding is checked against what the user was told., rules: [rfc6031.pskc.device-binding] }
  - { section: "3.1.1.6", must: "The device's start date is in canonical form, with no leap second.", rules: [encoding.der, encoding.malformed] }
  - { section: "3.1.1.7", must: "The device's expiry date is in canonical form, with no leap second.", rules: [encoding.der, encoding.malformed] }
  - { section: "3.2.1", must: A key keeps its identifier across exchanges., outside: Earlier exchanges are not known here. }
  - section: "3.2.6"
    must: The friendly name's language tag is one of RFC 5646.
    rules: [rfc6031.pskc.language-tag]
    outside: Its outline is checked, but not the order of its subtags or whether they are registered.
  - { section: "3.2.7", must: The encoding of a challenge or response is one of five names., rules: [encoding.constraint] }
  - { section: "3.2.7", must: Only a decimal challenge has a check digit., rules: [rfc6031.pskc.challenge-check-digit] }
  - { section: "3.3.1", must: "The key's start date is in canonical form, with no leap second.", rules: [encoding.der, encoding.malformed] }
  - { section: "3.3.2", must: "The key's expiry date is in canonical form, with no leap second.", rules: [encoding.der, encoding.malformed] }
  - section: "3.3.4"
    must: The recipient enforces the key usage, and uses the key only as each of the eleven usages says.
    outside: It is about later use of the key. The usages are reported among its attributes.
  - { section: "3.3.5", must: The PIN's encoding is one of five names., rules: [encoding.constraint] }
  - section: "3.3.5"
    must: The limits on failed attempts and on the PIN's length are enforced, by the device or by the server.
    outside: It is about later use of the key. The policy is reported among its attributes.
  - section: "4.1"
    must: The octets of sKey become an AES key in order, as the test vector shows.
    outside: It is about how a key is loaded. The library hands over the octets unchanged.
  - section: "4.2"
    must: The octets of sKey become a Triple DES key bundle in order, as the test vector shows.
    outside: It is about how a key is loaded. The library hands over the octets unchanged.

RFC 7191:
  - section: "1.3"
    must: A package that gets a receipt is signed.
    rules: [rfc7906.origin]
    outside: A MAC or tag under a pre-shared key also earns a receipt, as §3 allows the request there; see the rulings.
  - section: "1.3"
    must: A package that gets a receipt has the receipt request.
    outside: It is about writing receipts. One is written only for a request that is in force.
  - { section: "3", must: The identifier and receipt request has one value., rules: [rfc5652.attribute.values] }
  - { section: "4", must: A receipt is DER., rules: [encoding.der] }
  - { section: "4", must: Its version is v2., rules: [rfc7191.receipt.version] }
  - { section: "4", must: The pkgID alternative is supported., outside: It is about the implementation. pkgID is read and written. }
  - section: "4"
    must: Its identifier is exactly the one of the package that was received.
    outside: A receipt alone does not show that. `--answer` copies the identifier, and `match` compares it with what was sent.
  - { section: "4", must: A receipt is signed., rules: [rfc7191.receipt.signed] }
  - { section: "4", must: It is signed before it is encrypted., rules: [rfc7191.signed-before-encrypted] }
  - section: "4"
    must: Whoever makes receipts has a signing key, and its certificate or key identifier.
    outside: It is about the receiver. Without them, `--answer` writes no receipt and says so.
  - { section: "5", must: An error is DER., rules: [encoding.der] }
  - { section: "5", must: Its version is v2., rules: [rfc7191.error.version] }
  - section: "5"
    must: Its identifier is exactly the one of the package that was received.
    outside: An error alone does not show that. `--answer` copies the identifier, and `match` compares it with what was sent.
  - { section: "5", must: The enumerated error codes are supported., outside: It is about the implementation. They are read and written. }
  - section: "5"
    must: An error is signed, in a SignedData, if its sender can sign.
    rules: [rfc7191.error.signed]
    outside: Whether the sender could sign is not known, so an unsigned error is a warning.
  - section: "5"
    must: An encrypted error is in EnvelopedData, EncryptedData or AuthEnvelopedData.
    rules: [rfc7191.encrypted-in-cms]
  - { section: "5", must: It is signed before it is encrypted., rules: [rfc7191.signed-before-encrypted] }
  - section: "5"
    must: Whoever signs errors has its certificate or key identifier.
    outside: It is about the receiver. A receiver file's signing key does not load without its certificate.
