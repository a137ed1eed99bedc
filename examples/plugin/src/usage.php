<?php

use Storage\Client;

function bytesIn(Client $client, string $bucket): int
{
    $total = 0;
    foreach ($client->listObjects(['Bucket' => $bucket])->get('Keys') as $key) {
        $total += $client->getObject(['Bucket' => $bucket, 'Key' => $key])->get('Size');
    }
    return $total;
}

function lastChange(Client $client, string $bucket, string $key): string
{
    return $client->getObject(['Bucket' => $bucket, 'Key' => $key])->get('Modified')->format('c');
}
