version: 1
about: Version 1 attribute certificates are obsolete.
package:
  signed-data:
    signers:
      - key: ../context/source.pem
        signedAttrs: { key-province: 2.999.1, useful-certificates: [{ v1AttrCert: !file ../context/attribute-certificate-v1.der }] }
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: badSignedAttrs
  findings:
    - rfc7906.useful-certificates.not-obsolete at signed-data/signer[0]/useful-certificates
