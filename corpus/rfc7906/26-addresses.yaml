version: 1
about: Pointers may be addresses of IPv4 or IPv6.
package:
  enveloped-data:
    unprotectedAttrs:
      certificate-pointers: [{ accessMethod: 1.3.6.1.5.5.7.48.5, accessLocation: { iPAddress: c0000201 } }]
      crl-pointers: [{ iPAddress: 20010db8000000000000000000000001 }]
    recipients:
      - { secret-file: ../context/kek.bin, id: "01" }
    content:
      signed-data:
        signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
        content:
          symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 1
