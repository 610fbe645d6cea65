version: 1
pack: rfc7906
errors:
  # It asks for an attribute where §19 forbids it, so no built-in rule raises it. Policies may.
  missingKeyType: { oid: 2.16.840.1.101.2.1.22.1, means: The package does not say what type its keys are. }
  privacyMarkTooLong: { oid: 2.16.840.1.101.2.1.22.2, means: A privacy mark has more than 128 characters. }
  unrecognizedSecurityPolicy: { oid: 2.16.840.1.101.2.1.22.3, means: The receiver does not know a label's policy. }
  incorrectKeyProvince: { oid: 2.16.840.1.101.2.1.22.4, means: The signer may not issue keys for this province. }
