few-cycles = { $what } needs two full cycles: with a period of { $period } that is { $need } levels, this series has { $have }
    .hint = take a longer series, check `period=`, or use a model without a season, such as `holt`
period-too-long = { $what } takes a period of up to { $most }, and this one is { $period }
    .hint = describe a long season by a few waves: `fit y harmonic harmonics=3`
hint-additive = a multiplicative season needs positive levels: use the additive form (`additive`, or `theil_wage` for an adaptive model)
col-season = Season
col-year = Year
col-trend = Trend
col-seasonal = Season
col-amplitude = Amplitude
col-phase = Phase, radians
caption-indices = Seasonal indices
caption-components = The components of the series

## The classical method

kind-additive = Additive trend-seasonal model
    .about = y = T + S + E. The indices come from a centred moving average, and the trend from the adjusted series.
    .fields = centered, indices, adjusted, trend, seasonal, ratio
kind-multiplicative = Multiplicative trend-seasonal model
    .about = y = T·S·E, for a season that grows with the level.
    .fields = centered, indices, adjusted, trend, seasonal, ratio
kind-mixed = Mixed trend-seasonal model
    .about = y = T·S + E: the multiplicative model, with its error read as a difference.
    .fields = centered, indices, adjusted, trend, seasonal, ratio
step-moving-average = Smoothing by the moving average
centred-rule = Each sum of { $period } levels, divided by { $period }, falls between two times, so each two neighbouring averages are averaged again.
uncentred-rule = Each sum of { $period } levels, divided by { $period }, belongs to its middle level.
deviation-additive = A season's estimate is the level less that average.
deviation-multiplicative = A season's estimate is the level divided by that average.
col-moving-sum = Sum of { $period }
col-moving-average = Moving average
col-centred = Centred average
col-season-estimate = Season's estimate
caption-season-estimates = Estimates of the seasonal component
step-indices = The seasonal indices
caption-season-means = The estimates by year and season
row-total = Total
row-mean = Mean S̄
row-corrected = Corrected S
correction-additive = Over a cycle the indices must sum to zero, so each mean is corrected by k:
correction-multiplicative = Over a cycle the indices must sum to { $period }, so each mean is corrected by k:
step-trend = The trend
adjust-additive = The trend is fitted to the adjusted series y − S, which is called y in this step.
adjust-multiplicative = The trend is fitted to the adjusted series y/S, which is called y in this step.
step-components = The model's values and errors
seasonal-interval = h is the variance of the trend (at the first step { $h }), and v = { $v } that of an index, each in units of the error's variance.

## Dummies and harmonics

kind-dummies = Trend with season dummies
    .about = A polynomial trend, with a shift for each season against the first.
    .fields = indices
dummies-rule = The dummy d(j) is 1 in season j and 0 in the others; the first season is the base.
dummies-indices = The indices are the seasons' shifts (0 for the first) less their mean, { $mean }.
caption-regressors = The periodic regressors
kind-harmonic = Trend with harmonics
    .about = A trend and sine waves of 2π·j·t/period.
    .terms = Fourier
    .harmonics = the number of waves
    .method = joint fits all at once; stages fits the trend first; scaled multiplies Fourier sums by the best lambda
    .fields = sin, cos, amplitude, phase, and lambda for scaled
too-many-harmonics = a period of { $period } has only { $most } { $most ->
        [one] harmonic
       *[other] harmonics
    }
    .hint = write `harmonics={ $most }` or fewer
joint-needs-polynomial = `method=joint` fits only a polynomial trend with the waves
    .hint = add `method=stages`
step-waves = The waves
caption-waves = What the trend leaves
caption-wave-sums = The Fourier sums b (sin) and a (cos)
caption-harmonics = The harmonics
stages-rule = The waves are fitted to φ by least squares. Over whole cycles, each coefficient is its sum times 2/n (1/n for a wave of two steps).
scaled-rule = The wave is λ·g, with the λ that leaves the least sum of squares:
amplitude-rule = Each pair is one wave A·sin(jωt + ψ), with the amplitude A = √(a² + b²) and tan ψ = a/b.

## Decompositions

decomposition-additive = Additive decomposition
    .about = The trend is the centred moving average.
decomposition-multiplicative = Multiplicative decomposition
    .about = The trend is the centred moving average; the residuals are y − T·S.
    .fields = ratio
decomposition-chetverikov = Chetverikov's decomposition
    .about = An iterative filter whose seasonal wave has its own size each year.
    .fields = trend0, trend1, wave1, sigma, tension, amplitude
decomposition-stl = STL decomposition
    .about = Season and trend by local regression, with the defaults of R's stl.
    .window = the cycles over which the season may change
    .robust = give outliers less weight
stl-rule = Three steps are repeated. Each season's own series, less the trend, is smoothed by local means. Moving averages of { $period }, { $period } and 3 and a local line over { $filter } levels find the slow part of that, which is taken off to leave the season. A local line over { $trend } levels through the rest is the new trend.
chetverikov-first = The first pass
chetverikov-first-rule = U′ is the chronological average over a year. The deviations l from it are divided by their year's σ (m is how many the year has), and each season's mean of them is the wave V.
chetverikov-second = The second pass
chetverikov-second-rule = The first trend is smoothed by five levels, and its ends by three. The new deviations give σ and the wave as before.
chetverikov-tension = k is the tension as the Tambov manual (Tatarenko) prints it, and A the size of the wave in that year. The manual's year number should read [(t − 1)/T] + 1.
caption-sigma = Standard deviations by year
caption-normalised = Normalised deviations and the wave
caption-wave = The first and the final wave
caption-years = The wave by year
col-tension = Tension

## Spectra

spectrum-periodogram = Periodogram
spectrum-smoothed = Spectrum ({ $window } window, { $span })
spectrum-theoretical = Spectral density
spectrum-peaks = The highest peaks
spectrum-peak = The highest peak is at a period of { $period }.
spectrum-peak-at-zero = The density is highest at frequency 0, which has no period: slow changes prevail.
spectrum-rule = x is the series less its least-squares line. Harmonic j has the frequency j/n and the period n/j.
daniell-rule = Each ordinate then becomes the mean of the { $span } around it.
misprint-density = The Samara manual (Rostova and Koreeva) has θ = −ma, and prints 1 + θ₁ for 1 + θ₁².
col-frequency = Frequency
col-power = Power
axis-frequency = Frequency, cycles a step
legend-peak = Peak at a period of { $period }
bad-span = the span is at most { $most } here, and odd for daniell
    .hint = leave `span=` out for the usual value
not-stationary = this autoregression is not stationary, so it has no spectrum
    .hint = for one coefficient, keep it between -1 and 1
