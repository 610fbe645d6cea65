version: 1
pack: rfc7191
description: The error codes. The extended ones of RFC 7906 §29 are with that standard.

errors:
  decodeFailure: { number: 1, means: The bytes could not be decoded as their declared type. }
  badContentInfo: { number: 2, means: The ContentInfo is malformed or of an unknown type. }
  badSignedData: { number: 3, means: A SignedData is malformed or has a wrong version. }
  badEncapContent: { number: 4, means: The encapsulated content is malformed. }
  badCertificate: { number: 5, means: A certificate is malformed or not valid. }
  badSignerInfo: { number: 6, means: A SignerInfo is malformed or has a wrong version. }
  badSignedAttrs: { number: 7, means: A signed attribute is malformed. }
  badUnsignedAttrs: { number: 8, means: An unsigned attribute is malformed or not wanted. }
  missingContent: { number: 9, means: The content is absent. }
  noTrustAnchor: { number: 10, means: No path leads from the signer to a trust anchor. }
  notAuthorized: { number: 11, means: The signer or the receiver is not authorized for this content. }
  badDigestAlgorithm: { number: 12, means: A hash algorithm is not supported. }
  badSignatureAlgorithm: { number: 13, means: A signature algorithm is not supported. }
  unsupportedKeySize: { number: 14, means: A key has a size that is not supported. }
  unsupportedParameters: { number: 15, means: An algorithm's parameters are not supported. }
  signatureFailure: { number: 16, means: A signature does not verify. }
  insufficientMemory: { number: 17, means: The package is more than the receiver can hold or process. }
  incorrectTarget: { number: 23, means: The package is for another receiver. }
  missingSignature: { number: 29, means: Nothing shows where the package came from. }
  resourcesBusy: { number: 30, means: The receiver cannot process the package now; it may later. }
  versionNumberMismatch: { number: 31, means: A version number is not acceptable. }
  revokedCertificate: { number: 33, means: A certificate has been revoked. }
  ambiguousDecrypt: { number: 60, means: The receiver cannot tell which key decrypts the content. }
  noDecryptKey: { number: 61, means: The receiver does not hold the named key. }
  badEncryptedData: { number: 62, means: An EncryptedData is malformed or has a wrong version. }
  badEnvelopedData: { number: 63, means: An EnvelopedData is malformed or has a wrong version. }
  badAuthenticatedData: { number: 64, means: An AuthenticatedData is malformed or has a wrong version. }
  badAuthEnvelopedData: { number: 65, means: An AuthEnvelopedData is malformed or has a wrong version. }
  badKeyAgreeRecipientInfo: { number: 66, means: A key agreement recipient is malformed or has a wrong version. }
  badKEKRecipientInfo: { number: 67, means: A pre-shared key recipient is malformed or has a wrong version. }
  badEncryptContent: { number: 68, means: The encrypted content is malformed or of a wrong type. }
  badEncryptAlgorithm: { number: 69, means: A content-encryption algorithm is not supported. }
  missingCiphertext: { number: 70, means: The encrypted content is absent. }
  decryptFailure: { number: 71, means: The content did not decrypt. }
  badMACAlgorithm: { number: 72, means: A MAC algorithm is not supported. }
  badAuthAttrs: { number: 73, means: An authenticated attribute is malformed. }
  badUnauthAttrs: { number: 74, means: An unauthenticated attribute is malformed or not wanted. }
  invalidMAC: { number: 75, means: A MAC does not verify. }
  mismatchedDigestAlg: { number: 76, means: The hash does not go with the signature algorithm. }
  missingCertificate: { number: 77, means: A certificate that is needed is not at hand. }
  tooManySigners: { number: 78, means: There are more signers than this content may have. }
  missingSignedAttributes: { number: 79, means: A required signed or authenticated attribute is absent. }
  derEncodingNotUsed: { number: 80, means: Something that must be DER is not. }
  missingContentHints: { number: 81, means: The content-hints attribute is absent where it is required. }
  invalidAttributeLocation: { number: 82, means: An attribute stands where it may not. }
  badMessageDigest: { number: 83, means: The content's hash differs from the one given for it. }
  badKeyPackage: { number: 84, means: A key package is malformed or has a wrong version. }
  badAttributes: { number: 85, means: An attribute is repeated or has a wrong value or number of values. }
  attributeComparisonFailure: { number: 86, means: Occurrences of an attribute disagree. }
  unsupportedSymmetricKeyPackage: { number: 87, means: The receiver takes no symmetric key packages. }
  unsupportedAsymmetricKeyPackage: { number: 88, means: The receiver takes no asymmetric key packages. }
  constraintViolation: { number: 89, means: An attribute has a value that the signer may not use. }
  ambiguousDefaultValue: { number: 90, means: An absent attribute has more than one default. }
  noMatchingRecipientInfo: { number: 91, means: The content is not encrypted for this receiver. }
  unsupportedKeyWrapAlgorithm: { number: 92, means: A key wrap algorithm is not supported. }
  badKeyTransRecipientInfo: { number: 93, means: A key transport recipient is malformed or has a wrong version. }
  other: { number: 127, means: The package was rejected for a reason that has no code or is not disclosed. }

# The codes of findings whose rule names none.
default-errors:
  placement: invalidAttributeLocation
  consistency: attributeComparisonFailure
  template: badKeyPackage
  limit: insufficientMemory
  crash: other
  no-place: decodeFailure
