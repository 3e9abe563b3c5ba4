"""Prints the examples a second at which PyTorch trains or runs a network on the CPU.

Usage: pytorch_rate.py train|predict BATCH HEIGHT,WIDTH,CHANNELS KIND,HEIGHT,WIDTH,UNITS,ACTIVATION ...
The figure is the better of one thread and all of them.
"""

import os
import sys
import time

import torch
from torch import nn

SECONDS = 1.0
ACTIVATIONS = {"SIGMOID": nn.Sigmoid, "TANH": nn.Tanh, "RELU": nn.ReLU}


def build(batch: int, shape: str, layers: list[str]) -> tuple[nn.Module, torch.Tensor]:
    height, width, channels = map(int, shape.split(","))
    # Where the first filter covers all rows, Conv1d is PyTorch's usual form.
    along_rows = int(layers[0].split(",")[1]) == height
    inputs = torch.rand(
        (batch, height * channels, width) if along_rows else (batch, channels, height, width)
    )
    network = nn.Sequential()
    for layer in layers:
        kind, rows, columns, units, activation = layer.split(",")
        before = network(inputs).shape
        size = int(columns) if along_rows else (int(rows), int(columns))
        if kind == "CONVOLUTION":
            network.append((nn.Conv1d if along_rows else nn.Conv2d)(before[1], int(units), size))
        elif kind == "MAX_POOL":
            network.append((nn.MaxPool1d if along_rows else nn.MaxPool2d)(size, ceil_mode=True))
        else:
            if len(before) > 2:
                network.append(nn.Flatten())
            network.append(nn.Linear(before[1:].numel(), int(units)))
        if activation in ACTIVATIONS:
            network.append(ACTIVATIONS[activation]())
    return network, inputs


def main() -> None:
    mode, batch = sys.argv[1], int(sys.argv[2])
    torch.set_flush_denormal(True)
    network, inputs = build(batch, sys.argv[3], sys.argv[4:])
    classes = torch.arange(batch) % network(inputs).shape[1]
    optimizer = torch.optim.Adam(network.parameters(), lr=1e-5)

    def step() -> None:
        if mode == "train":
            optimizer.zero_grad(set_to_none=True)
            nn.functional.cross_entropy(network(inputs), classes).backward()
            optimizer.step()
        else:
            with torch.inference_mode():
                network(inputs).softmax(1)

    def rate(threads: int) -> float:
        torch.set_num_threads(threads)
        for _ in range(3):
            step()
        start, steps = time.perf_counter(), 0
        while time.perf_counter() - start < SECONDS:
            step()
            steps += 1
        return steps * batch / (time.perf_counter() - start)

    print(max(rate(threads) for threads in {1, os.cpu_count() or 1}))


if __name__ == "__main__":
    main()
