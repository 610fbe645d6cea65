version: 1
about: "eContent is neither an OCTET STRING nor the SEQUENCE of PKCS #7."
package:
  signed-data:
    encapContentInfo: { eContent: !raw a003020101 }
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: badEncapContent
  findings:
    - encoding.malformed at signed-data/encapContentInfo/eContent
