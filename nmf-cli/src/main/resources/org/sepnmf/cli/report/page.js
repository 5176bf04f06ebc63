"use strict";
// Draws each <figure> from the JSON inside it. Users' text reaches the page only through textContent or a canvas.

// Okabe and Ito's colours, which stay apart for colour-blind readers, and then hues a golden angle apart.
const COLOURS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000"];
const colourOf = (index) => COLOURS[index] ?? `hsl(${(index * 137.5) % 360}, 60%, 42%)`;
// Five stops of the viridis scale.
const RAMP = [[68, 1, 84], [59, 82, 139], [33, 145, 140], [94, 201, 98], [253, 231, 37]];
const TOP_LEVEL = 254;

function format(value, digits = 4) {
  if (value === null) return "";
  const rounded = Number(value.toPrecision(digits));
  const size = Math.abs(rounded);
  return size !== 0 && (size < 1e-4 || size >= 1e7) ? rounded.toExponential() : String(rounded);
}

function append(parent, tag, className = "", text = "") {
  return parent.appendChild(Object.assign(document.createElement(tag), { className, textContent: text }));
}

/** The x and y values of a series as uPlot wants them: ascending in x, with null for a gap. */
function tableOf(series, chart) {
  const drawable = (value, log) => value !== null && (!log || value > 0);
  const points = series.x
    .map((x, k) => [x, drawable(series.y[k], chart.logY) ? series.y[k] : null])
    .filter(([x]) => drawable(x, chart.logX))
    .sort((a, b) => a[0] - b[0]);
  return [points.map(([x]) => x), points.map(([, y]) => y)];
}

function styleOf(series, index) {
  const colour = colourOf(index);
  const common = { label: series.name, stroke: colour, value: (_, y) => format(y) };
  if (series.style === "bars") {
    return { ...common, fill: colour, width: 0, paths: uPlot.paths.bars({ size: [0.8, 40] }), points: { show: false } };
  }
  if (series.style === "dots") {
    return { ...common, paths: () => null, points: { show: true, size: series.x.length > 200 ? 3 : 7, fill: colour } };
  }
  const points = { show: series.style === "marked" || series.x.length === 1, size: 6, fill: colour };
  return { ...common, width: 1.75, dash: series.style === "dashed" ? [6, 4] : [], points };
}

function axisOf(label, log, text) {
  const ticks = (_, values) => values.map((value) => (value === null ? "" : text(value)));
  const axis = { label, labelSize: 20, size: 34, stroke: "#566170", grid: { stroke: "#eef1f4", width: 1 }, values: ticks };
  // On a logarithmic axis, only the powers of ten are named and ruled.
  const isPower = (value) => Math.abs(Math.log10(value) - Math.round(Math.log10(value))) < 1e-9;
  const filter = (_, values) => values.map((value) => (isPower(value) ? value : null));
  return log ? { ...axis, filter, grid: { ...axis.grid, filter }, ticks: { filter } } : axis;
}

function logRange(_, least, most) {
  if (!(least > 0)) return [0.1, 1];
  const low = Math.floor(Math.log10(least));
  return [Number(`1e${low}`), Number(`1e${Math.max(low + 1, Math.ceil(Math.log10(most)))}`)];
}

function drawChart(figure, chart) {
  const data = uPlot.join(chart.series.map((series) => tableOf(series, chart)));
  const hasBars = chart.series.some((series) => series.style === "bars");
  const named = chart.xNames.length > 0;
  const xText = (x) => (x === null ? "" : named ? chart.xNames[x] ?? "" : format(x, 7));
  const xAxis = axisOf(chart.xLabel, chart.logX, (x) => (named ? xText(x).slice(0, 12) : xText(x)));
  if (!chart.logX && data[0].every(Number.isInteger)) {
    xAxis.incrs = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9].flatMap((power) => [1, 2, 5].map((k) => k * 10 ** power));
  }
  if (named) xAxis.space = 16 + 7 * Math.min(12, chart.xNames.reduce((most, name) => Math.max(most, name.length), 0));
  const margin = hasBars || data[0].length === 1 ? 0.6 : 0;
  const xScale = chart.logX ? { distr: 3, range: logRange } : { range: (_, a, b) => [a - margin, b + margin] };
  const yLinear = hasBars ? { range: (_, least, most) => [Math.min(0, least), most > 0 ? 1.05 * most : 1] } : {};
  const size = () => ({ width: figure.clientWidth, height: 260 });
  const options = {
    ...size(),
    legend: { markers: { fill: (plot, index) => plot.series[index].stroke(plot, index) } },
    scales: { x: { time: false, ...xScale }, y: chart.logY ? { distr: 3, range: logRange } : yLinear },
    axes: [xAxis, { ...axisOf(chart.yLabel, chart.logY, format), size: 60 }],
    series: [{ label: chart.xLabel, value: (_, x) => xText(x) }, ...chart.series.map(styleOf)],
  };
  const plot = new uPlot(options, data, figure);
  new ResizeObserver(() => plot.setSize(size())).observe(figure);
}

function rampAt(level) {
  const place = (level / TOP_LEVEL) * (RAMP.length - 1);
  const stop = Math.min(Math.floor(place), RAMP.length - 2);
  return RAMP[stop].map((from, channel) => from + (place - stop) * (RAMP[stop + 1][channel] - from));
}

function drawHeatmap(figure, map) {
  const levels = Uint8Array.from(atob(map.levels), (character) => character.charCodeAt(0));
  const picture = append(figure, "div", "picture");
  // A long strip is squeezed, so that it stays visible and fits the screen.
  picture.style.aspectRatio = Math.min(8, Math.max(0.4, map.width / map.height));
  const canvas = Object.assign(append(picture, "canvas"), { width: map.width, height: map.height });
  const image = new ImageData(map.width, map.height);
  levels.forEach((level, cell) => level <= TOP_LEVEL && image.data.set([...rampAt(level), 255], 4 * cell));
  canvas.getContext("2d").putImageData(image, 0, 0);

  for (const { line, sample } of map.marks) {
    const mark = append(picture, "div", "mark");
    mark.style.left = `${(100 * (sample + 0.5)) / (map.step * map.width)}%`;
    mark.style.top = `${(100 * (line + 0.5)) / (map.step * map.height)}%`;
  }
  append(figure, "div", "ramp").style.background = `linear-gradient(to right, ${RAMP.map((rgb) => `rgb(${rgb})`)})`;
  const scale = append(figure, "div", "scale");
  const [, reading] = ["0", "", `≥ ${format(map.top, 2)}`].map((text) => append(scale, "span", "", text));
  canvas.onmouseleave = () => (reading.textContent = "");
  canvas.onmousemove = ({ offsetX, offsetY }) => {
    const cellAt = (offset, extent, cells) => Math.max(0, Math.min(cells - 1, Math.floor((offset / extent) * cells)));
    const x = cellAt(offsetX, canvas.clientWidth, map.width);
    const y = cellAt(offsetY, canvas.clientHeight, map.height);
    const level = levels[y * map.width + x];
    const value = level > TOP_LEVEL ? "no data" : format((level / TOP_LEVEL) * map.top, 2);
    reading.textContent = `(${y * map.step}, ${x * map.step}): ${level === TOP_LEVEL ? "≥ " : ""}${value}`;
  };
}

for (const figure of document.querySelectorAll("figure")) {
  try {
    const data = JSON.parse(figure.querySelector("script").textContent);
    (data.kind === "chart" ? drawChart : drawHeatmap)(figure, data);
  } catch (error) {
    append(figure, "p", "warning", `This figure could not be drawn: ${error}`);
  }
}
