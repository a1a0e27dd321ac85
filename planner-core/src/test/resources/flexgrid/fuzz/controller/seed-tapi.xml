<context xmlns="urn:onf:otcc:yang:tapi-common">
<topology-context><topology>
<node><uuid>A</uuid><name><value-name>node name</value-name><value>A+PHOTONIC_MEDIA</value></name><layer-protocol-name>PHOTONIC_MEDIA</layer-protocol-name>
<owned-node-edge-point><uuid>A-line</uuid><cep-list><connection-end-point><client-node-edge-point><node-edge-point-uuid>A-mc</node-edge-point-uuid></client-node-edge-point>
<ots-impairments><impairment-route-entry><ots-fiber-span-impairments><length>40</length><total-loss>9</total-loss></ots-fiber-span-impairments></impairment-route-entry>
<impairment-route-entry><ots-fiber-span-impairments><length>35</length><total-loss>9</total-loss></ots-fiber-span-impairments></impairment-route-entry></ots-impairments></connection-end-point></cep-list></owned-node-edge-point>
<owned-node-edge-point><uuid>A-mc</uuid></owned-node-edge-point><owned-node-edge-point><uuid>A-add</uuid></owned-node-edge-point></node>
<node><uuid>B</uuid><name><value-name>node name</value-name><value>B+PHOTONIC_MEDIA</value></name><layer-protocol-name>PHOTONIC_MEDIA</layer-protocol-name>
<owned-node-edge-point><uuid>B-line</uuid><cep-list><connection-end-point><client-node-edge-point><node-edge-point-uuid>B-mc</node-edge-point-uuid></client-node-edge-point>
<ots-impairments><impairment-route-entry><ots-fiber-span-impairments><length>40</length><total-loss>9</total-loss></ots-fiber-span-impairments></impairment-route-entry>
<impairment-route-entry><ots-fiber-span-impairments><length>35</length><total-loss>9</total-loss></ots-fiber-span-impairments></impairment-route-entry></ots-impairments></connection-end-point></cep-list></owned-node-edge-point>
<owned-node-edge-point><uuid>B-mc</uuid></owned-node-edge-point><owned-node-edge-point><uuid>B-add</uuid></owned-node-edge-point></node>
<node><uuid>TA</uuid><name><value-name>node name</value-name><value>TA</value></name><layer-protocol-name>DSR</layer-protocol-name>
<owned-node-edge-point><uuid>TA-net</uuid><mapped-service-interface-point><service-interface-point-uuid>sip-A</service-interface-point-uuid></mapped-service-interface-point>
<occupied-spectrum><lower-frequency>196050000000000</lower-frequency><upper-frequency>196100000000000</upper-frequency></occupied-spectrum></owned-node-edge-point></node>
<node><uuid>TB</uuid><name><value-name>node name</value-name><value>TB</value></name><layer-protocol-name>DSR</layer-protocol-name>
<owned-node-edge-point><uuid>TB-net</uuid><mapped-service-interface-point><service-interface-point-uuid>sip-B</service-interface-point-uuid></mapped-service-interface-point>
<occupied-spectrum><lower-frequency>196050000000000</lower-frequency><upper-frequency>196100000000000</upper-frequency></occupied-spectrum></owned-node-edge-point></node>
<link><uuid>line</uuid><node-edge-point><node-edge-point-uuid>A-line</node-edge-point-uuid></node-edge-point><node-edge-point><node-edge-point-uuid>B-line</node-edge-point-uuid></node-edge-point></link>
<link><uuid>pa</uuid><node-edge-point><node-edge-point-uuid>TA-net</node-edge-point-uuid></node-edge-point><node-edge-point><node-edge-point-uuid>A-add</node-edge-point-uuid></node-edge-point></link>
<link><uuid>pb</uuid><node-edge-point><node-edge-point-uuid>TB-net</node-edge-point-uuid></node-edge-point><node-edge-point><node-edge-point-uuid>B-add</node-edge-point-uuid></node-edge-point></link>
</topology></topology-context>
<connectivity-context>
<connection><uuid>top</uuid><connection-end-point><node-edge-point-uuid>TA-net</node-edge-point-uuid></connection-end-point><lower-connection><connection-uuid>low</connection-uuid></lower-connection></connection>
<connection><uuid>low</uuid><connection-end-point><node-edge-point-uuid>A-mc</node-edge-point-uuid></connection-end-point><connection-end-point><node-edge-point-uuid>B-mc</node-edge-point-uuid></connection-end-point></connection>
<connectivity-service><uuid>s1</uuid><layer-protocol-name>PHOTONIC_MEDIA</layer-protocol-name><connection><connection-uuid>top</connection-uuid></connection>
<end-point><service-interface-point><service-interface-point-uuid>sip-A</service-interface-point-uuid></service-interface-point></end-point>
<end-point><service-interface-point><service-interface-point-uuid>sip-B</service-interface-point-uuid></service-interface-point></end-point>
</connectivity-service></connectivity-context>
</context>
