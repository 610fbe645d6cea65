version: 1
about: CMS lets this attribute repeat, but RFC 7906 does not. These two have no certificates.
package:
  signed-data:
    signers:
      - key: ../context/source.pem
        signedAttrs: { key-province: 2.999.1 }
        unsignedAttrs:
          - countersignature:
              version: 3
              sid: { subjectKeyIdentifier: "00" }
              digestAlgorithm: sha256
              signatureAlgorithm: ecdsa-sha256
              signature: "00"
          - countersignature:
              version: 3
              sid: { subjectKeyIdentifier: "00" }
              digestAlgorithm: sha256
              signatureAlgorithm: ecdsa-sha256
              signature: "00"
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: badAttributes
  findings:
    - rfc7906.attribute.once at signed-data/signer[0]/countersignature
    - rfc5652.signature.certificate at signed-data/signer[0]/countersigner[0]
    - rfc5652.signature.certificate at signed-data/signer[0]/countersigner[1]
