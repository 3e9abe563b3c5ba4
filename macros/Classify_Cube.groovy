#@ File (label = "Cube") cubeFile
#@ File (label = "Labels") labelsFile
#@ File (label = "Folder for the results", style = "directory") folder

// Trains an SVM on a labelled cube, saves the model and the map, and counts each class's pixels.
// Open it in Fiji's script editor and press Run.

import hyperj.HyperJ

HyperJ.open(cubeFile.toPath()).withCloseable { cube ->
  def labels = HyperJ.labels(labelsFile.toPath(), cube)
  def model = HyperJ.train(cube, labels, "svm", [kernel: "linear"])
  def map = HyperJ.classify(model, cube)
  HyperJ.save(model, folder.toPath().resolve("model.hyperj"))
  HyperJ.save(map, cube, folder.toPath().resolve("map.tif"))

  for (entry in map.legend().classes()) {
    println "${entry.name()}: ${map.numbers().count(entry.number())} pixels"
  }
}
