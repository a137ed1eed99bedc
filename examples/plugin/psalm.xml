<?xml version="1.0"?>
<psalm errorLevel="1" xmlns="https://getpsalm.org/schema/config">
    <projectFiles><directory name="src"/></projectFiles>
    <extraFiles><directory name="lib"/></extraFiles>
    <plugins><plugin filename="storage-plugin.mjs"/></plugins>
</psalm>
