version: 1
about: Attributes that may stand in the location unprotected.
package:
  enveloped-data:
    unprotectedAttrs:
      content-decryption-key-identifier: "02"
      certificate-pointers:
        - { accessMethod: 1.3.6.1.5.5.7.48.5, accessLocation: { uniformResourceIdentifier: http://pki.example/ca } }
      crl-pointers: [{ uniformResourceIdentifier: http://pki.example/crl }]
    recipients: [{ secret-file: ../context/kek.bin, id: "01" }]
    content:
      signed-data:
        signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
        content:
          symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 1
