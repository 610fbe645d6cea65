version: 1
about: One of two addresses has five bytes.
package:
  enveloped-data:
    recipients: [{ secret-file: ../context/kek.bin, id: "01" }]
    unprotectedAttrs:
      certificate-pointers:
        - { accessMethod: 1.3.6.1.5.5.7.48.5, accessLocation: { iPAddress: c0000201 } }
        - { accessMethod: 1.3.6.1.5.5.7.48.5, accessLocation: { iPAddress: c000020101 } }
      crl-pointers: [{ iPAddress: c0000201 }, { iPAddress: c000020101 }]
    content:
      signed-data:
        signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
        content:
          symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: badAttributes
  findings:
    - rfc7906.certificate-pointers.address at enveloped-data/certificate-pointers
    - rfc7906.crl-pointers.address at enveloped-data/crl-pointers
