version: 1
about: "PKCS #7 puts the content in place without an OCTET STRING."
package:
  signed-data:
    encapContentInfo: { eContent: !raw a00b3009300730050403010203 }
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: badEncapContent
  findings:
    - encoding.pkcs7-content at signed-data/encapContentInfo/eContent
